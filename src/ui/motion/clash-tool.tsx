import { SquaresIntersect } from 'lucide-react';
import { useEffect, useState } from 'react';
import { counted } from '../../errors/counted.ts';
import type { ClashRow } from '../../worker/motion/clashes.ts';
import { useQuery } from '../engine/use-query.ts';
import { useView } from '../engine/use-view.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { useClashing } from '../products/instance-state.ts';
import { Figure } from '../properties/figure.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { useMotion, useOverlaps } from './motion-state.ts';
import './motion.css';

const keyOf = ({ between }: ClashRow) => between.join(' and ');

function Depth({ between }: Pick<ClashRow, 'between'>) {
  const { answer, busy } = useQuery('clashDepth', { between });
  return <Figure label="Penetration" text={busy ? '…' : answer} />;
}

function ClashList({ contacts }: { contacts: boolean }) {
  const { answer, busy } = useQuery('clashes', { contacts });
  const [chosen, setChosen] = useState<string>();
  const isReplaying = useMotion((state) => state.showing !== undefined);
  const rows = answer?.rows;
  const picked = rows?.find((row) => keyOf(row) === chosen);

  useEffect(() => {
    if (!rows || isReplaying) return;
    const lit = picked ? [picked] : rows.filter(({ kind }) => kind === 'clash');
    const paths = lit.flatMap(({ between }) => between);
    useClashing.setState({ paths });
    useOverlaps.setState({ skins: lit.flatMap(({ triangles }) => triangles ?? []) });
    return () => {
      if (useClashing.getState().paths === paths) useClashing.setState({ paths: [] });
      useOverlaps.setState({ skins: [] });
    };
  }, [rows, picked, isReplaying]);

  if (!rows) return <p className="muted">Comparing the parts…</p>;
  if (answer.problem) return <p className="tool-refusal">{answer.problem}</p>;
  const count = rows.filter(({ kind }) => kind === 'clash').length;
  const found = count === 0 ? 'No clash' : count === 1 ? '1 clash' : `${count} clashes`;
  const text = `${answer.hasMore ? 'At least ' : ''}${found}${contacts ? `, ${counted(rows.length - count, 'contact')}` : ''}`;
  return (
    <>
      <p role="status">
        <StatusMark mark={busy ? 'stale' : count > 0 ? 'failed' : 'passed'} withText text={text} />
      </p>
      <ul className="clash-list" aria-label="Clashing pairs">
        {rows.map((row) => (
          <li key={keyOf(row)}>
            <button
              type="button"
              aria-pressed={row === picked}
              title={keyOf(row)}
              onClick={() => setChosen(row === picked ? undefined : keyOf(row))}
            >
              <span className="clipped">{keyOf(row)}</span>
              <span className="muted">{row.volume ?? 'Contact'}</span>
            </button>
            {row === picked && row.kind === 'clash' && <Depth between={row.between} />}
          </li>
        ))}
      </ul>
    </>
  );
}

/** It follows the design for as long as it is open. */
export function ClashTool() {
  const [contacts, setContacts] = useState(false);
  const phase = useView('kernel', {})?.phase;
  return (
    <ToolPanel icon={SquaresIntersect} label="Clashes">
      <div className="property-section">
        <Checkbox label="List contacts too" checked={contacts} onChange={setContacts} />
        <ClashList key={phase} contacts={contacts} />
      </div>
    </ToolPanel>
  );
}
