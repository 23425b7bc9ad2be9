import { refuse } from '../inputs.ts';
import type { NamedShape } from '../naming/history.ts';
import { isValid, roughVolume } from './properties.ts';
import type { Scope } from './scope.ts';
import { perSolid, type Twins, withoutTwins } from './twins.ts';

/** One or more solids that have been found sound. */
export interface Body extends NamedShape {
  readonly roughVolume: number;
  readonly twins?: Twins;
}

/** OpenCascade reports success for many impossible operations, so every result passes through here. */
export function soundBody(scope: Scope, { shape, origins }: NamedShape, complaint: string, twins?: Twins): Body {
  const volumes = perSolid(scope, shape, twins, (solid) => roughVolume(scope, solid));
  const isFilled = volumes.length > 0 && volumes.every((volume) => volume > 0);
  if (!isFilled || !isValid(scope, withoutTwins(scope, shape, twins))) refuse(complaint);
  return { shape, origins, twins, roughVolume: volumes.reduce((sum, volume) => sum + volume) };
}
