import { refuse } from '../inputs.ts';
import type { NamedShape } from '../naming/history.ts';
import { isValid, roughVolume } from './properties.ts';
import type { Scope } from './scope.ts';

/** One or more solids that have been found sound. */
export interface Body extends NamedShape {
  readonly roughVolume: number;
}

/** OpenCascade reports success for many impossible operations, so every result passes through here. */
export function soundBody(scope: Scope, { shape, origins }: NamedShape, complaint: string): Body {
  const volumes = scope.uses(shape, 'TopAbs_SOLID').map((solid) => roughVolume(scope, solid));
  if (volumes.length === 0 || !volumes.every((volume) => volume > 0) || !isValid(scope, shape)) refuse(complaint);
  return { shape, origins, roughVolume: volumes.reduce((sum, volume) => sum + volume) };
}
