import { MM_PER_METRE } from '../inputs.ts';
import type { ExportedBody, Mesh } from '../kernel.ts';
import { linearColour } from './colour.ts';

const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];
const [UNSIGNED_INT, FLOAT] = [5125, 5126];
const [ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER] = [34962, 34963];
/** A quarter turn about X, as a quaternion: a part has Z up. */
const Y_UP = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];
const GREY = [0.75, 0.75, 0.75] as const;

function extent(positions: Float32Array, pick: (a: number, b: number) => number): number[] {
  return [0, 1, 2].map((axis) => positions.filter((_, index) => index % 3 === axis).reduce((a, b) => pick(a, b)));
}

function container(description: object, arrays: readonly (Float32Array | Uint32Array)[], binaryLength: number) {
  const json = new TextEncoder().encode(JSON.stringify(description));
  const jsonLength = Math.ceil(json.length / 4) * 4;
  const bytes = new Uint8Array(28 + jsonLength + binaryLength);
  const words = new Uint32Array(bytes.buffer);
  words.set([MAGIC, 2, bytes.length, jsonLength, JSON_CHUNK]);
  bytes.fill(0x20, 20, 20 + jsonLength).set(json, 20);
  words.set([binaryLength, BINARY_CHUNK], 5 + jsonLength / 4);
  let offset = 28 + jsonLength;
  for (const array of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += array.byteLength;
  }
  return bytes;
}

/** Binary glTF 2.0, with one named node for each body. */
export function writeGlb(bodies: readonly (ExportedBody & { mesh: Mesh })[]): Uint8Array {
  const arrays: (Float32Array | Uint32Array)[] = [];
  const bufferViews: object[] = [];
  const accessors: object[] = [];
  let byteOffset = 0;
  const store = (array: Float32Array | Uint32Array, more?: object) => {
    const [target, componentType, type, count] =
      array instanceof Uint32Array
        ? [ELEMENT_ARRAY_BUFFER, UNSIGNED_INT, 'SCALAR', array.length]
        : [ARRAY_BUFFER, FLOAT, 'VEC3', array.length / 3];
    bufferViews.push({ buffer: 0, byteOffset, byteLength: array.byteLength, target });
    byteOffset += array.byteLength;
    return accessors.push({ bufferView: arrays.push(array) - 1, componentType, type, count, ...more }) - 1;
  };
  const meshes = bodies.map(({ mesh }, material) => {
    const positions = mesh.positions.map((value) => value / MM_PER_METRE);
    const POSITION = store(positions, { min: extent(positions, Math.min), max: extent(positions, Math.max) });
    return {
      primitives: [{ attributes: { POSITION, NORMAL: store(mesh.normals) }, indices: store(mesh.triangles), material }],
    };
  });
  const description = {
    asset: { version: '2.0', generator: 'Knurl' },
    scene: 0,
    scenes: [{ nodes: bodies.map((_, index) => index) }],
    nodes: bodies.map(({ name }, mesh) => ({ name, mesh, rotation: Y_UP })),
    materials: bodies.map(({ colour = GREY }) => ({
      pbrMetallicRoughness: {
        baseColorFactor: [...linearColour(colour), 1],
        metallicFactor: 0.2,
        roughnessFactor: 0.6,
      },
    })),
    meshes,
    accessors,
    bufferViews,
    buffers: [{ byteLength: byteOffset }],
  };
  return container(description, arrays, byteOffset);
}
