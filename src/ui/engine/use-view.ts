import { startTransition, useEffect, useState } from 'react';
import type { ViewAnswer, ViewArgs, ViewName } from '../../worker/views/registry.ts';
import { engine } from './engine.ts';

/**
 * The live answer of a view. `args` is plain JSON, or `undefined` to pause.
 * The previous answer stays until the one for new arguments arrives, so nothing flickers.
 * That one may be a whole screen of new rows: with `inSlices` it is rendered between other tasks.
 */
export function useView<N extends ViewName>(
  name: N,
  args: ViewArgs<N> | undefined,
  { inSlices = false } = {},
): ViewAnswer<N> | undefined {
  const [answer, setAnswer] = useState<ViewAnswer<N>>();
  const json = args && JSON.stringify(args);
  useEffect(() => {
    if (json === undefined) return;
    let mayWait = inSlices;
    return engine.subscribe(name, JSON.parse(json) as ViewArgs<N>, (next) => {
      if (mayWait) startTransition(() => setAnswer(next));
      else setAnswer(next);
      mayWait = false;
    });
  }, [name, json, inSlices]);
  return answer;
}
