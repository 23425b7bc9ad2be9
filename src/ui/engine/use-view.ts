import { useEffect, useState } from 'react';
import type { ViewAnswer, ViewArgs, ViewName } from '../../worker/views/registry.ts';
import { engine } from './engine.ts';

/**
 * The live answer of a view. `args` is plain JSON, or `undefined` to pause.
 * The previous answer stays until the one for new arguments arrives, so nothing flickers.
 */
export function useView<N extends ViewName>(name: N, args: ViewArgs<N> | undefined): ViewAnswer<N> | undefined {
  const [answer, setAnswer] = useState<ViewAnswer<N>>();
  const json = args && JSON.stringify(args);
  useEffect(() => {
    if (json !== undefined) return engine.subscribe(name, JSON.parse(json) as ViewArgs<N>, setAnswer);
  }, [name, json]);
  return answer;
}
