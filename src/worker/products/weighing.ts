import { billOf, massOf } from '../../design/product/bill.ts';
import type { BillLayout } from '../../design/product/bill.ts';
import { Component } from '../../design/product/component.ts';
import { findNumberType } from '../../units/number-type.ts';
import { showQuantity } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { onceKernelIsLoaded } from '../solids.ts';

const massText = ({ options }: Session, mass: number | null) =>
  mass === null ? undefined : showQuantity(mass, findNumberType('Mass')!, options);

/** The lines come at once, and their masses when the kernel is there. */
export function bill(session: Session, { layout }: { layout: BillLayout }) {
  const { activeDocument: document } = session;
  if (document?.documentKind !== 'product') return undefined;
  const { rows, parts, mass, whyNoMass } =
    onceKernelIsLoaded(session, () => billOf(document, layout, session)) ?? billOf(document, layout);
  return {
    rows: rows.map((row) => ({
      ...row,
      id: document.find(row.path)?.id,
      unitMass: massText(session, row.unitMass),
      totalMass: massText(session, row.totalMass),
    })),
    parts,
    mass: massText(session, mass),
    whyNoMass,
  };
}

/** Of a product, or of what a component stands for. */
export function totalMass(session: Session, { id }: { id: string }) {
  const node = nodeOf(session, id)?.original;
  const document = node instanceof Component ? node.linked : node?.document;
  const weighed = document && onceKernelIsLoaded(session, () => massOf(session, document));
  return weighed && { mass: massText(session, weighed.mass), whyNoMass: weighed.whyNoMass };
}

/** For queries only. The workspace is left without the file. */
export function exportedBill(session: Session, { file, layout }: { file: string; layout: BillLayout }): Uint8Array {
  return session.trialNow({ op: 'bom.export', file, layout }, ({ result }) => session.files.require(result.file));
}
