import { magnitudeOfUnit } from '../units/magnitude.ts';
import { findTypedUnit } from '../units/read.ts';
import type { Unit } from '../units/unit.ts';

/** Alloys, grades and fits such as 6061T6, A2 and 20h7 spell powers of units that nobody measures in. */
export function isDesignation(unit: Unit): boolean {
  return /^(?!mm|cm|in)\p{L}{1,2}\d$/u.test(unit.symbol) && !magnitudeOfUnit(unit);
}

/** A unit in a place where no type says that one is expected. */
export function findCellUnit(written: string): Unit | undefined {
  const unit = findTypedUnit(written);
  return unit && !isDesignation(unit) ? unit : undefined;
}
