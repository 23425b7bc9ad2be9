import { z } from 'zod';
import type { Document } from '../model/document.ts';
import type { Node } from '../model/node.ts';
import type { Transaction } from './transaction.ts';

/** How one kind of node is written to a file and read back. Name, id, settings and children are handled for all kinds. */
export interface NodeKind<N extends Node = Node, Fields = unknown> {
  readonly kind: string;
  /** Checks the fields that are the kind's own. */
  readonly schema: z.ZodType<Fields>;
  /** The names of its fields, if each is just a text. Checking those needs no schema. */
  readonly textFields: readonly string[] | undefined;
  /** Makes the node with its built-in children. Other nodes may not exist yet. */
  create(document: Document, name: string, fields: Fields): N;
  /** Called once all nodes exist, to find those that it refers to. */
  resolve?(node: N, fields: Fields, transaction: Transaction): void;
  /** Gives nothing for a node that is left out of the file. `written` notes what nodes share, so that one writes it. */
  save(node: N, written?: Set<string>): Fields | undefined;
}

export function defineKind<N extends Node, Shape extends z.ZodRawShape>(
  kind: string,
  shape: Shape,
  methods: Omit<NodeKind<N, z.output<z.ZodObject<Shape>>>, 'kind' | 'schema' | 'textFields'>,
): NodeKind {
  const allText = Object.values(shape).every(
    ({ _zod: { def } }) => def.type === 'string' && !def.checks?.length && !('format' in def),
  );
  return { kind, schema: z.strictObject(shape), textFields: allText ? Object.keys(shape) : undefined, ...methods };
}
