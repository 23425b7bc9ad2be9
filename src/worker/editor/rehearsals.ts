import { KnurlError } from '../../errors/knurl-error.ts';
import { RehearsalRun } from '../../knowledge/script/rehearsal-run.ts';
import { Script as BoundScript } from '../../knowledge/script/script.ts';
import { lineValues, RehearsalOver } from '../../language/services/line-values.ts';
import type { LineValue } from '../../language/services/line-values.ts';
import type { Session } from '../../workspace/session.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { draftOf } from '../views/script.ts';
import type { Script } from '../views/script.ts';

const MOST_LINES = 500;
const CURVE_STEPS = 200;

export function scriptValues(session: Session, script: Script): LineValue[] {
  const [draft, document] = [draftOf(session, script), session.activeDocument];
  if (!draft || !document) return [];
  const values = onceKernelIsLoaded(session, () => lineValues(draft, new RehearsalRun(session, document)));
  return values?.slice(0, MOST_LINES) ?? [];
}

/** A `y` is null where the law has no value. */
export type Curve = { readonly x: number[]; readonly y: (number | null)[] } | { readonly reason: string };

/** The plot of a law's draft. */
export function lawCurve(session: Session, { from, to, ...script }: Script & { from: number; to: number }): Curve {
  const [draft, document] = [draftOf(session, script), session.activeDocument];
  const unfinished = { reason: 'The plot appears once the law is written.' };
  if (!draft || !document || draft.source.trim() === '') return unfinished;
  const x = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => from + ((to - from) * i) / CURVE_STEPS);
  try {
    const compiled = BoundScript.compileOrBreak(session, document, draft.form, draft.source);
    if (compiled.fault) return unfinished;
    const valueAt = (at: number) => {
      try {
        return compiled.run(new RehearsalRun(session, document), [at, 0]) as number;
      } catch (error) {
        if (error instanceof KnurlError && error.code !== 'limit') return null;
        throw error;
      }
    };
    const y = onceKernelIsLoaded(session, () => x.map(valueAt));
    if (!y) return { reason: 'Waiting for the geometry.' };
    return y.some((value) => value !== null) ? { x, y } : { reason: 'The law has no value in this range.' };
  } catch (error) {
    if (error instanceof RehearsalOver)
      return { reason: 'The law cannot be plotted: it loops too long, or asks a question.' };
    if (error instanceof KnurlError) return { reason: error.message };
    throw error;
  }
}
