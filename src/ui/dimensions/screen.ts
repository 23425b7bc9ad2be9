import { Vector2, Vector3 } from 'three';
import type { Matrix4 } from 'three';
import type { Point3 } from '../../geometry/recipe.ts';

/** The camera at one moment. It takes points in metres and gives pixels from the top left. */
export class Screen {
  constructor(
    /** From the scene's millimetres to clip space. */
    private readonly projection: Matrix4,
    readonly size: Vector2,
  ) {}

  at(point: Point3): Vector2 {
    const { x, y } = this.clip(point);
    return new Vector2(((x + 1) * this.size.x) / 2, ((1 - y) * this.size.y) / 2);
  }

  /** The camera is orthographic, so a vector looks the same wherever it starts. */
  along(vector: Point3): Vector2 {
    return this.at(vector).sub(this.at([0, 0, 0]));
  }

  /** Less is nearer. */
  depth(point: Point3): number {
    return this.clip(point).z;
  }

  private clip(point: Point3): Vector3 {
    return new Vector3(...point).multiplyScalar(1000).applyMatrix4(this.projection);
  }
}
