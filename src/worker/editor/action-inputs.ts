import { Action } from '../../knowledge/action/action.ts';
import { supports } from '../../language/run/values.ts';
import type { Type } from '../../language/types.ts';
import { writePath } from '../../language/write-path.ts';
import { displayUnit } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';

export interface ActionInput {
  readonly name: string;
  readonly type: string;
  /** What could be typed for a value. An object is picked. */
  readonly example?: string;
  /** The path of the picked node, if that is of this type. */
  readonly picked?: string;
}

function exampleOf(type: Type, { options }: Session): string | undefined {
  if (type.kind === 'number') return `2${displayUnit(type, options).symbol}`;
  return ({ string: '"text"', boolean: 'true', list: 'List(1, 2)' } as Partial<Record<Type['kind'], string>>)[
    type.kind
  ];
}

export function actionInputs(session: Session, args: { action: string; picked?: string }): ActionInput[] {
  const [action, picked] = [nodeOf(session, args.action), nodeOf(session, args.picked)];
  if (!(action instanceof Action)) return [];
  return (action.form(session.dictionary).inputs ?? []).map(({ name, type }) => ({
    name,
    type: type.name,
    example: exampleOf(type, session),
    picked: picked && supports(session.dictionary, picked, type) ? writePath(picked.path) : undefined,
  }));
}
