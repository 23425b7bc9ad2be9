import { useEffect, useState } from 'react';
import type { SweepPoint } from '../../analysis/optimization/sweep.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Column, ParameterFacts } from '../../worker/solvers/parameters.ts';
import { engine } from '../engine/engine.ts';
import { reasonOf } from '../messages/message-log.ts';
import { typedNumber, typedPath, unlessBlank } from '../widgets/typed-text.ts';

export type AxisFields = Readonly<Record<'parameter' | 'min' | 'max' | 'count', string>>;

export interface SweepFields {
  readonly output: string;
  readonly axes: readonly AxisFields[];
}

export interface SweepRun {
  readonly axes: readonly Column[];
  readonly output: Column;
  readonly points: readonly SweepPoint[];
  readonly total?: number;
  /** The state of the document that it holds for. */
  readonly stamp: string;
}

export const usualCount = (axes: number) => (axes === 1 ? 21 : 11);

async function factsOf(what: string, text: string): Promise<ParameterFacts> {
  const facts = await engine.query('parameterFacts', { path: typedPath(what, text) });
  if (!facts || 'refusal' in facts) throw new KnurlError('unknown-name', facts?.refusal ?? 'No document is open.');
  return facts;
}

/** A sweep and its points so far. One that is under way when its editor closes is stopped. */
export function useSweep() {
  const [run, setRun] = useState<SweepRun>();
  const [controller, setController] = useState<AbortController>();
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => () => controller?.abort(), [controller]);

  async function sweep(fields: SweepFields, signal: AbortSignal) {
    const output = await factsOf('the value to plot', fields.output);
    const facts = await Promise.all(fields.axes.map(({ parameter }) => factsOf('the parameter to sweep', parameter)));
    const axes = fields.axes.map(({ min, max, count }, i) => ({
      parameter: facts[i]!.path,
      min: unlessBlank(min) ?? facts[i]!.around?.[0],
      max: unlessBlank(max) ?? facts[i]!.around?.[1],
      count: count.trim() ? typedNumber('Points', count) : usualCount(facts.length),
    }));
    let current: SweepRun = { axes: facts, output, points: [], stamp: await engine.query('stamp', {}) };
    setRun(current);
    const { result } = await engine.run(
      { op: 'inspect.sweep', axes, outputs: [output.path] },
      {
        signal,
        onProgress: ({ news, total }) =>
          setRun((current = { ...current, total, points: current.points.concat(news as SweepPoint[]) })),
      },
    );
    setRun({
      ...current,
      points: result.points,
      total: result.axes.reduce((count, { values }) => count * values.length, 1),
    });
  }

  function start(fields: SweepFields) {
    const own = new AbortController();
    setController(own);
    setRefusal(undefined);
    sweep(fields, own.signal)
      .catch((error: unknown) => setRefusal(reasonOf(error)))
      .finally(() => setController(undefined));
  }

  return { run, refusal, start, stop: controller && (() => controller.abort()) };
}
