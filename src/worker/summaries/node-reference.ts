import type { Node } from '../../model/node.ts';

/** Enough to name a node, draw its icon and send it a command. */
export interface NodeReference {
  readonly id: string;
  readonly kind: string;
  /** As scripts name it. A parameter's is that of its value. */
  readonly typeName: string;
  readonly name: string;
  readonly path: string;
}

export function referenceTo({ id, kind, name, path, typeName, valueType }: Node): NodeReference {
  return { id, kind, name, path, typeName: valueType?.name ?? typeName };
}
