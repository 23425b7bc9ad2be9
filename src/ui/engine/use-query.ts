import { useEffect, useState } from 'react';
import type { ViewAnswer, ViewArgs, ViewName } from '../../worker/views/registry.ts';
import { announceError } from '../messages/message-log.ts';
import { engine } from './engine.ts';
import { newestWins } from './newest-wins.ts';
import { useView } from './use-view.ts';

interface Question {
  readonly json: string;
  readonly stamp: string;
}

/**
 * For a view that is too costly to follow: it is asked only when its arguments or the document change.
 * The previous answer stays while it is `busy`.
 */
export function useQuery<N extends ViewName>(name: N, args: ViewArgs<N>) {
  const [json, stamp] = [JSON.stringify(args), useView('stamp', {})];
  const [last, setLast] = useState<Question & { answer?: Awaited<ViewAnswer<N>> }>();
  const [ask] = useState(() =>
    newestWins<Question>(async (question) => {
      try {
        setLast({ ...question, answer: await engine.query(name, JSON.parse(question.json) as ViewArgs<N>) });
      } catch (error) {
        setLast(question);
        announceError(error);
      }
    }),
  );
  useEffect(() => {
    if (stamp !== undefined) ask({ json, stamp });
  }, [ask, json, stamp]);
  return { answer: last?.answer, busy: last?.json !== json || last.stamp !== stamp };
}
