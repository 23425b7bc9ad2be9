import { useEffect } from 'react';
import type { DrawnMeasure } from '../../worker/modelling/measuring.ts';
import { useToolDrawing } from './drawing.ts';

/** Draws it in the viewport for as long as the component is mounted. */
export function useDrawing(drawn: DrawnMeasure | undefined): void {
  const json = drawn && JSON.stringify(drawn);
  useEffect(() => {
    if (json === undefined) return;
    useToolDrawing.setState({ drawn: JSON.parse(json) as DrawnMeasure });
    return () => useToolDrawing.setState({ drawn: undefined });
  }, [json]);
}
