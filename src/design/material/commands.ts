import { defineCommand, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { bodyOf, standingBodiesOf } from '../body/body.ts';
import type { Body } from '../body/body.ts';
import { bulksOf } from '../product/lumps.ts';
import { isAssembled } from '../product/placed.ts';
import { requireUpToDate, SolidShape } from '../solid-shape.ts';
import { MATERIALS } from './library.ts';
import { massPropertiesOf } from './mass.ts';
import type { Bulk } from './mass.ts';

function solidsAt(transaction: Transaction, target: string | undefined): { solid: Bulk; body: Body }[] {
  const { document, host } = transaction;
  const node = target === undefined ? document : transaction.node(target);
  if (isAssembled(node)) return bulksOf(host, node);
  const shapes =
    node === document ? standingBodiesOf(document) : [transaction.nodeOf(target!, SolidShape, 'a body or a feature')];
  return shapes.flatMap((shape) => {
    const solid = requireUpToDate(shape).solid(host);
    return solid ? [{ solid, body: bodyOf(shape) }] : [];
  });
}

export const materialCommands = [
  defineCommand('material.list', {}, () => MATERIALS.map((material) => ({ ...material }))),

  defineCommand('measure.mass', { target: pathField.optional() }, ({ target }, transaction) => {
    const solids = solidsAt(transaction, target);
    const size = {
      volume: solids.reduce((sum, { solid }) => sum + solid.volume(), 0),
      area: solids.reduce((sum, { solid }) => sum + solid.area(), 0),
    };
    let lumps;
    try {
      lumps = solids.map(({ solid, body }) => ({ solid, density: body.density() }));
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      const { centerOfGravity } = massPropertiesOf(solids.map(({ solid }) => ({ solid, density: 1 })));
      return { ...size, centerOfGravity, whyNoMass: error.message };
    }
    return { ...size, ...massPropertiesOf(lumps) };
  }),
] as const;
