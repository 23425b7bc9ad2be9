import { z } from 'zod';
import { defineCommand, labelled, pathField } from '../../engine/command.ts';
import type { Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { nodeAt } from '../../model/names.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { valueInput } from '../../model/typed-value.ts';
import { withArticle } from '../../units/number-type.ts';
import type { ValueType } from '../../units/value.ts';
import { startWith, valueTypeNamed } from '../parameter/values.ts';
import { addRelation, Relation, relationSetAt } from '../script/relation.ts';

/** Equivalent dimensions: one value that drives several parameters. */
export class Equivalence extends Relation {
  readonly value: Parameter;
  members: readonly Parameter[] = NONE;

  constructor(document: Document, name: string, type: ValueType) {
    super(document, name);
    this.value = this.adopt(new Parameter(document, 'Value', type));
  }

  get kind(): string {
    return 'equivalence';
  }

  get typeName(): string {
    return 'EquivalentDimensions';
  }

  override get recomputable(): boolean {
    return true;
  }

  /** Refuses nodes that cannot take its value. */
  asMembers(nodes: readonly Node[]): Parameter[] {
    const { valueType } = this.value;
    return [...new Set(nodes)].map((node) => {
      if (node instanceof Parameter && node.valueType === valueType) return node;
      const own = withArticle(node.valueType?.name ?? node.typeName);
      throw new KnurlError('type', `${node.path} is ${own}, and all must be of type ${valueType.name}.`);
    });
  }

  setMembers(transaction: Transaction, members: readonly Parameter[]): void {
    transaction.journal.set<Equivalence, 'members'>(this, 'members', members);
    transaction.rewire(this);
  }

  wiring(): Wiring {
    return { inputs: [this.value], outputs: this.members, mentions: NONE };
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.value([...this.members]);
  }

  override lose(transaction: Transaction): void {
    this.setMembers(
      transaction,
      this.members.filter((member) => member.attached),
    );
  }

  run(transaction: Transaction): 'ok' {
    for (const member of this.members) transaction.drive(member, this.value.value);
    return 'ok';
  }
}

export const equivalenceKind = defineKind(
  'equivalence',
  { type: z.string(), parameters: z.array(z.string()) },
  {
    create: (document, name, { type }) => new Equivalence(document, name, valueTypeNamed(type)),
    resolve(own, { parameters }) {
      own.members = own.asMembers(parameters.map((path) => nodeAt(own.document, path)));
    },
    save: ({ value, members }) => ({
      type: value.valueType.name,
      parameters: members.filter(({ settings }) => !settings.volatile).map(({ path }) => path),
    }),
  },
);

export const equivalenceCommands = [
  defineCommand(
    'equivalence.create',
    {
      name: z.string(),
      parameters: z.array(pathField).min(1, 'must name at least one parameter'),
      /** The first parameter's, if it is left out. */
      value: valueInput.optional(),
      under: pathField.optional(),
    },
    ({ name, parameters, value, under }, transaction) => {
      const first = transaction.parameter(parameters[0]!);
      const own = new Equivalence(transaction.document, name, first.valueType);
      own.members = own.asMembers(parameters.map((path) => transaction.node(path)));
      if (value === undefined) own.value.storeValue(first.value);
      else startWith(own.value, value, transaction.host.options);
      return addRelation(transaction, own, relationSetAt(transaction, under));
    },
    { label: ({ name }) => `Add equivalent dimensions ${name}` },
  ),

  defineCommand(
    'equivalence.edit',
    { target: pathField, parameters: z.array(pathField) },
    ({ target, parameters }, transaction) => {
      const own = transaction.nodeOf(target, Equivalence, 'equivalent dimensions');
      own.setMembers(transaction, own.asMembers(parameters.map((path) => transaction.node(path))));
    },
    labelled('Edit'),
  ),
] as const;
