import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { nodeAt } from '../../model/names.ts';
import { readValue, valueInput } from '../../model/typed-value.ts';
import { Body } from '../body/body.ts';
import { point3Input, readPoint, writePoint } from '../coordinates.ts';
import { Sketch } from '../sketch/sketch.ts';
import { Feature } from './feature.ts';
import type { Placement } from './feature.ts';
import { featureTypeNamed } from './types.ts';

function place(feature: Feature, placement: Placement): void {
  const missing = feature.type.needs.find((need) => placement[need] === undefined);
  if (missing) throw new KnurlError('bad-command', `A ${feature.type.name} needs "${missing}".`);
  feature.placement = placement;
}

function sketchAt({ document }: Feature, path: string | undefined): Sketch | undefined {
  const node = path === undefined ? undefined : nodeAt(document, path);
  if (!node || node instanceof Sketch) return node;
  throw new KnurlError('type', `${node.path} is not a sketch.`);
}

export const featureKind = defineKind(
  'feature',
  { type: z.string(), sketch: z.string().optional(), face: z.string().optional(), at: point3Input.optional() },
  {
    create: (document, name, { type }) => new Feature(document, name, featureTypeNamed(type)),
    resolve: (feature, { sketch, face, at }) =>
      place(feature, { sketch: sketchAt(feature, sketch), face, at: at && readPoint(at) }),
    save: ({ type, placement: { sketch, face, at } }) => ({
      type: type.name,
      sketch: sketch?.path,
      face,
      at: at && writePoint(at),
    }),
  },
);

export const featureCommands = [
  defineCommand(
    'feature.create',
    {
      type: z.string(),
      name: z.string(),
      under: pathField.default('PartBody'),
      attributes: z.record(z.string(), valueInput).default({}),
      sketch: pathField.optional(),
      at: point3Input.optional(),
    },
    (fields, transaction) => {
      const { host, document } = transaction;
      const body = transaction.nodeOf(fields.under, Body, 'a body');
      const feature = new Feature(document, fields.name, featureTypeNamed(fields.type));
      for (const [path, input] of Object.entries(fields.attributes)) {
        const parameter = feature.parameter(path);
        const { value, unit } = readValue(input, parameter.valueType, host.options);
        parameter.storeValue(value);
        parameter.unit = unit;
      }
      const at = fields.at && readPoint(fields.at, host.options);
      const solid = at && body.solid(host);
      if (at && !solid) throw new KnurlError('geometry', `${body.path} is empty, so there is no face to start from.`);
      place(feature, { sketch: sketchAt(feature, fields.sketch), at, face: at && solid?.faceNear(at).name });
      return { path: transaction.tree.insert(feature, body).path };
    },
    { label: ({ name }) => `Add ${name}` },
  ),
] as const;
