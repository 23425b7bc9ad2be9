import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Condition } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import type { PlacedFigure } from '../../geometry/exact/figure.ts';
import type { SketchPlane } from '../../geometry/recipe.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { numberedName } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { bodyOf } from '../body/body.ts';
import { conditionAfter, Modeller } from '../modeller.ts';
import { alive, idOf, living, pathOf } from '../references.ts';
import { Shape } from '../shape.ts';
import { takeReading } from './reading.ts';
import { elementFields, figureOfTarget, makersOfTargets, readElement, sourcesOf, writeElement } from './target.ts';
import type { ElementTarget } from './target.ts';

const TYPE_NAMES = { face: 'ExtractedFace', edge: 'ExtractedEdge', vertex: 'ExtractedVertex' };

/** A face, edge or vertex as a node of the tree, so that it can hold parameters. */
export class Extract extends Shape {
  /** Set right after construction, or for one from a file when that is resolved. */
  target!: ElementTarget;
  /** Gives the type until then, since scripts earlier in the file are checked against it. */
  savedKind: ElementTarget['element']['kind'] = 'face';

  get kind(): string {
    return 'extract';
  }

  get typeName(): string {
    return TYPE_NAMES[(this.target as ElementTarget | undefined)?.element.kind ?? this.savedKind];
  }

  /** May throw `Pending`. */
  figureIn(host: Host, modeller = new Modeller(host)): PlacedFigure {
    return modeller.once(this, () => figureOfTarget(this.target, modeller));
  }

  flatPlane(host: Host): SketchPlane {
    return alive(this.target.node, 'solid').requireSolid(host).facePlane(this.target.element.name);
  }

  protected get sources(): readonly Node[] {
    return sourcesOf([this.target]);
  }

  protected get references(): readonly Node[] {
    return living([...this.sources, ...makersOfTargets(this.document, [this.target])]);
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(JSON.stringify(writeElement(this.target, idOf)));
  }

  override condition(host: Host): Condition {
    if (this.troubled) return super.condition(host);
    return conditionAfter(this, () =>
      new Modeller(host).once(this, () => takeReading(host, this.document, [this.target])),
    );
  }
}

function existingElement({ document, host }: Transaction, fields: Parameters<typeof readElement>[1]): ElementTarget {
  const target = readElement(document, fields, host);
  takeReading(host, document, [target]);
  return target;
}

export const extractKind = defineKind('extract', elementFields, {
  create(document, name, { edge, vertex }) {
    const extract = new Extract(document, name);
    extract.savedKind = edge !== undefined ? 'edge' : vertex !== undefined ? 'vertex' : 'face';
    return extract;
  },
  resolve(extract, fields) {
    extract.target = readElement(extract.document, fields);
  },
  save: ({ target }) => writeElement(target, pathOf),
});

export const extractCommands = [
  defineCommand(
    'extract.create',
    { name: z.string().optional(), ...elementFields },
    (fields, transaction) => {
      const target = existingElement(transaction, fields);
      const body = bodyOf(alive(target.node, 'solid'));
      const extract = new Extract(body.document, fields.name ?? numberedName(body, 'Extract'));
      extract.target = target;
      return { path: transaction.tree.insert(extract, body).path };
    },
    { label: ({ name }) => `Add extract ${name ?? ''}`.trim() },
  ),

  defineCommand(
    'extract.edit',
    { target: pathField, ...elementFields },
    (fields, transaction) => {
      const extract = transaction.nodeOf(fields.target, Extract, 'an extract');
      transaction.requireUnlocked(extract);
      transaction.journal.set(extract, 'target', existingElement(transaction, { of: extract.parent!.path, ...fields }));
      transaction.rewire(extract);
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
