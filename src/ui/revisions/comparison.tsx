import { Download, RotateCcw, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Difference } from '../../workspace/revisions/compare.ts';
import type { Revision } from '../../workspace/revisions/revision-files.ts';
import { engine } from '../engine/engine.ts';
import { downloadFile } from '../files/file-operations.ts';
import { announceError, reasonOf } from '../messages/message-log.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Select } from '../widgets/select.tsx';
import { DifferenceTable } from './difference-table.tsx';
import { deleteRevision, restoreRevision } from './operations.ts';

/** A drag changes the document many times in this span, and is compared once. */
const SETTLING_MILLISECONDS = 150;
const PRESENT = '';

/** `version` is that of the active document. Gives a refusal as text. */
function useDifferences(from: string, to: string | undefined, version: number | undefined) {
  const [answer, setAnswer] = useState<{ to?: string; found: readonly Difference[] | string }>();
  useEffect(() => {
    if (to === undefined) return;
    let wanted = true;
    async function compare() {
      const found = await engine
        .run({ op: 'document.compare', from, to: to === PRESENT ? undefined : to })
        .then(({ result }) => result.differences, reasonOf);
      if (wanted) setAnswer({ to, found });
    }
    const timer = setTimeout(() => void compare(), SETTLING_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [from, to, version]);
  return answer?.to === to ? answer?.found : undefined;
}

interface ComparisonProps {
  revision: Revision;
  all: readonly Revision[];
  /** The name and version of the active document. */
  active?: string;
  version?: number;
}

export function Comparison({ revision, all, active, version }: ComparisonProps) {
  const [picked, setPicked] = useState<string>();
  const options = [
    ...(active === undefined ? [] : [{ value: PRESENT, label: `${active} as it is now` }]),
    ...all
      .filter(({ file, document }) => file !== revision.file && document === revision.document)
      .map(({ file, number, name }) => ({ value: file, label: `${number}: ${name}` })),
  ];
  const other = options.find(({ value }) => value === picked) ?? options[0];
  const differences = useDifferences(revision.file, other?.value, version);
  const attempt = (work: Promise<void>) => void work.catch(announceError);
  return (
    <div className="pane">
      <div className="pane-bar">
        {other && (
          <>
            <span className="muted">Compare with</span>
            <Select label="Compare with" value={other.value} options={options} onChange={setPicked} />
          </>
        )}
        <span className="spacer" />
        <Button icon={RotateCcw} onClick={() => attempt(restoreRevision(revision))}>
          Restore {revision.number}
        </Button>
        <IconButton
          icon={Download}
          label="Download the revision"
          onClick={() => attempt(downloadFile(revision.file, `${revision.document} revision ${revision.number}.knurl`))}
        />
        <IconButton icon={Trash2} label="Delete the revision" onClick={() => attempt(deleteRevision(revision))} />
      </div>
      {typeof differences === 'string' && (
        <p className="empty-state" role="alert">
          {differences}
        </p>
      )}
      {typeof differences === 'object' && other && (
        <DifferenceTable
          differences={differences}
          before={`${revision.number}: ${revision.name}`}
          after={other.value === PRESENT ? 'Now' : other.label}
        />
      )}
    </div>
  );
}
