import type { Dictionary } from '../../language/dictionary.ts';
import type { Scope } from '../../language/scope.ts';
import type { Document } from '../../model/document.ts';
import { likelyPath } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import type { UserFunction } from '../function/user-function.ts';

export function userFunctionsOf(document: Document): UserFunction[] {
  return [...document.indexed('function')] as UserFunction[];
}

export function documentScope(document: Document, dictionary: Dictionary): Scope {
  return {
    dictionary,
    child: (parent, name) => document.step(parent as Node | undefined, name),
    suggestPath: (path) => likelyPath(document, path),
    userFunction(name) {
      const entity = userFunctionsOf(document).find((own) => own.name.toLowerCase() === name.toLowerCase());
      return entity && { entity, definition: entity.definition(dictionary) };
    },
    userFunctionNames: () => userFunctionsOf(document).map(({ name }) => name),
  };
}
