import { ANGLE, LENGTH } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import { availableFormats } from '../../workspace/commands/formats.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';
import { differenceText } from './node-settings.ts';

/** With the default tolerances as text for editing. */
export function options({ options: all }: Session) {
  const textsOf = (tolerance: { lower: number; upper: number } | undefined, type: NumberType) => ({
    lower: differenceText(tolerance?.lower, type, all),
    upper: differenceText(tolerance?.upper, type, all),
  });
  const { Length, Angle } = all.tolerances;
  return { ...all, tolerances: { Length: textsOf(Length, LENGTH), Angle: textsOf(Angle, ANGLE) } };
}

export type AvailableFormat = ReturnType<typeof availableFormats>[number];

const formatLists = new StructureCache<AvailableFormat[]>();

export function formats(session: Session): AvailableFormat[] {
  const { activeDocument: document } = session;
  const list = () => availableFormats(session);
  return document ? formatLists.get(document, JSON.stringify(session.formats), list) : list();
}
