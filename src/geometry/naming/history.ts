import type { Scope, Shape } from '../occt/scope.ts';

/** Where a face came from: the step that made it, and its name there. */
export interface Origin {
  readonly name: string;
  readonly feature: string;
}

export interface NamedShape {
  readonly shape: Shape;
  /** For each face in the order of `Scope.parts`. Merged faces have several, oldest first; split faces share theirs. */
  readonly origins: readonly (readonly Origin[])[];
}

export const originOf = (feature: string, role: string): Origin => ({ name: `${feature}:${role}`, feature });

/** Collects the origins of the faces that an operation has given. */
export class History {
  private readonly faces;
  private readonly origins: Origin[][];

  constructor(
    private readonly scope: Scope,
    private readonly shape: Shape,
  ) {
    this.faces = scope.parts(shape, 'TopAbs_FACE');
    this.origins = this.faces.all.map(() => []);
  }

  /** Says whether any of the faces is in the result. */
  name(faces: readonly Shape[], ...origins: readonly Origin[]): boolean {
    let found = false;
    for (const face of faces) {
      const known = this.origins[this.faces.indexOf(face)];
      if (!known) continue;
      found = true;
      known.push(...origins.filter((origin) => !known.some(({ name }) => name === origin.name)));
    }
    return found;
  }

  /** Hands the origins of an operand's faces to what became of them, and gives those of which nothing is left. */
  inherit(operand: NamedShape, successors: (face: Shape) => readonly Shape[]): Shape[] {
    return this.scope.parts(operand.shape, 'TopAbs_FACE').all.filter((face, index) => {
      const origins = operand.origins[index] ?? [];
      return !this.name([face], ...origins) && !this.name(successors(face), ...origins);
    });
  }

  unnamed(): Shape[] {
    return this.faces.all.filter((_, index) => this.origins[index]?.length === 0);
  }

  /** Faces that the operation does not account for share one name, and are told apart by their neighbours. */
  finish(feature: string): NamedShape {
    this.name(this.unnamed(), originOf(feature, 'face'));
    return { shape: this.shape, origins: this.origins };
  }
}

/** A copy's faces are named after the original's, as in `Pattern.1:2,1(Hole.1:wall)`. */
export function derivedOrigins(origins: readonly Origin[], feature: string, role: string): Origin[] {
  return origins.map(({ name }) => originOf(feature, `${role}(${name})`));
}

export function derived({ shape, origins }: NamedShape, feature: string, role: string): NamedShape {
  return { shape, origins: origins.map((ofFace) => derivedOrigins(ofFace, feature, role)) };
}
