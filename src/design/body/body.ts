import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import type { Step } from '../../geometry/recipe.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Feature } from '../feature/feature.ts';
import { SolidShape } from '../solid-shape.ts';

/** Features, applied in order, and their sketches. */
export class Body extends SolidShape {
  get kind(): string {
    return 'body';
  }

  get typeName(): string {
    return 'BodyFeature';
  }

  get features(): Feature[] {
    return this.children.filter((child) => child instanceof Feature);
  }

  protected get sources(): readonly Node[] {
    return this.features.slice(-1);
  }

  recipe(): Step[] {
    return this.features.at(-1)?.recipe() ?? [];
  }

  describe(): void {}

  override uses(): boolean {
    return false;
  }

  /** In order, so that two features which swapped places never depend on each other. */
  override rearrange(transaction: Transaction): void {
    for (const shape of [...this.features, this]) {
      const { inputs } = shape.wiring();
      const same = inputs.length === shape.inputs.length && inputs.every((input, i) => input === shape.inputs[i]);
      if (!same) transaction.rewire(shape);
    }
  }
}

export function bodiesOf(document: Document): Body[] {
  return document.children.filter((child) => child instanceof Body);
}

export const bodyKind = defineKind(
  'body',
  {},
  { create: (document, name) => new Body(document, name), save: () => ({}) },
);
