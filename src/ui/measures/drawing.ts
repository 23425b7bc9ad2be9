import { create } from 'zustand';
import type { DrawnMeasure } from '../../worker/modelling/measuring.ts';

/** What the open tool has drawn in the viewport, besides the measures that are kept. */
export const useToolDrawing = create<{ drawn?: DrawnMeasure }>(() => ({}));

/** The quantity that tells most: a diameter before a length, and the angle of two items that touch. */
export function headlineOf({ points, quantities }: DrawnMeasure): string {
  const named = (name: string) => quantities.find((quantity) => quantity.name === name);
  if (points.length > 1) return ((named('Length')?.value === 0 && named('Angle')) || quantities[0])?.text ?? '';
  const [diameter, size] = [named('Diameter'), named('Volume') ?? named('Length') ?? named('Area')];
  return diameter ? `Ø${diameter.text}` : (size?.text ?? quantities.map(({ text }) => text).join(', '));
}
