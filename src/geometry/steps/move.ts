import { inMillimetres } from '../inputs.ts';
import type { Body } from '../occt/body.ts';
import type { Scope } from '../occt/scope.ts';
import { placedShape } from '../occt/transform.ts';
import type { MoveStep } from '../recipe.ts';

/** The faces keep their names, and their geometry is shared with the original. */
export function move(scope: Scope, body: Body, { x, y, z, origin }: MoveStep): Body {
  const shape = placedShape(scope, body.shape, { x, y, z, origin: inMillimetres(origin) });
  return { shape, origins: body.origins, roughVolume: body.roughVolume };
}
