import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Point2, Profile, ProfileElement } from '../../geometry/recipe.ts';
import { Group } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { nodeAt } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { numberInput, readNumber } from '../../model/typed-value.ts';
import { LENGTH } from '../../units/number-type.ts';
import { Body } from '../body/body.ts';
import { point2Input, readPoint, writePoint } from '../coordinates.ts';
import { BasePlane } from '../part.ts';
import { Shape } from '../shape.ts';

/** A circle's `radius` is the name of the dimension that holds it. */
type Element = { readonly center: Point2; readonly radius: string } | { readonly polygon: readonly Point2[] };

function planeAt(document: Document, path: string): BasePlane {
  const node = nodeAt(document, path);
  if (node instanceof BasePlane) return node;
  throw new KnurlError('type', `${node.path} is not a plane.`);
}

export class Sketch extends Shape {
  constructor(
    name: string,
    readonly support: BasePlane,
    readonly elements: readonly Element[],
  ) {
    super(support.document, name);
    for (const element of elements) {
      if (!('radius' in element)) continue;
      this.adopt(new Group(this, element.radius, 'Constraint')).adopt(new Parameter(this.document, 'Radius', LENGTH));
    }
  }

  get kind(): string {
    return 'sketch';
  }

  get typeName(): string {
    return 'Sketch';
  }

  protected get sources(): readonly Node[] {
    return [this.support];
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(JSON.stringify(this.elements));
  }

  profile(): Profile {
    let count = 0;
    const elements = this.elements.flatMap((element): ProfileElement[] => {
      if ('radius' in element) {
        const radius = this.number(`${element.radius}\\Radius`);
        return [{ kind: 'circle', id: `Circle.${++count}`, center: element.center, radius }];
      }
      return element.polygon.map((from, i, all) => ({
        kind: 'line',
        id: `Line.${++count}`,
        from,
        to: all[(i + 1) % all.length]!,
      }));
    });
    return { plane: this.support.plane, elements };
  }
}

const polygonInput = z.strictObject({ polygon: z.array(point2Input).min(3) });

export const sketchKind = defineKind(
  'sketch',
  {
    support: z.string(),
    elements: z.array(z.union([z.strictObject({ center: point2Input, radius: z.string() }), polygonInput])),
  },
  {
    create: (document, name, { support, elements }) =>
      new Sketch(
        name,
        planeAt(document, support),
        elements.map((own) =>
          'radius' in own
            ? { ...own, center: readPoint(own.center) }
            : { polygon: own.polygon.map((point) => readPoint(point)) },
        ),
      ),
    save: ({ support, elements }) => ({
      support: support.path,
      elements: elements.map((own) =>
        'radius' in own ? { ...own, center: writePoint(own.center) } : { polygon: own.polygon.map(writePoint) },
      ),
    }),
  },
);

const circleInput = z.strictObject({ circle: z.strictObject({ center: point2Input, radius: numberInput }) });

export const sketchCommands = [
  defineCommand(
    'sketch.create',
    {
      name: z.string(),
      support: pathField,
      elements: z.array(z.union([circleInput, polygonInput])),
      under: pathField.default('PartBody'),
    },
    ({ name, support, elements: inputs, under }, transaction) => {
      const { options } = transaction.host;
      const radii = new Map<string, number>();
      const elements = inputs.map((input): Element => {
        if ('polygon' in input) return { polygon: input.polygon.map((point) => readPoint(point, options)) };
        // Constraints are numbered through the sketch, and two come first to place the centre.
        const radius = `Radius.${3 * (radii.size + 1)}`;
        radii.set(radius, readNumber(input.circle.radius, LENGTH, options).value);
        return { center: readPoint(input.circle.center, options), radius };
      });
      const sketch = new Sketch(name, planeAt(transaction.document, support), elements);
      for (const [dimension, value] of radii) sketch.parameter(`${dimension}\\Radius`).storeValue(value);
      return { path: transaction.tree.insert(sketch, transaction.nodeOf(under, Body, 'a body')).path };
    },
    { label: ({ name }) => `Add sketch ${name}` },
  ),
] as const;
