import type { BRepAlgoAPI_BooleanOperation, BRepAlgoAPI_Splitter } from 'replicad-opencascadejs';
import { refuse } from '../inputs.ts';
import type { Scope, Shape } from './scope.ts';

/** Runs a boolean, a section or a splitter without changing its operands, which are cached. It takes the builder over. */
export function operated<T extends BRepAlgoAPI_BooleanOperation | BRepAlgoAPI_Splitter>(
  scope: Scope,
  builder: T,
  shape: Shape,
  tools: readonly Shape[],
  complaint: string,
): T {
  const none = scope.list([]);
  scope.own(builder, (owned) => {
    owned.Clear();
    owned.SetArguments(none);
    owned.SetTools(none);
  });
  builder.SetArguments(scope.list([shape]));
  builder.SetTools(scope.list(tools));
  builder.SetNonDestructive(true);
  builder.Build();
  return builder.HasErrors() ? refuse(complaint) : builder;
}
