import { Undo2 } from 'lucide-react';
import { useState } from 'react';
import type { Suppositions } from '../../worker/analysis/what-if.ts';
import type { ParameterRow } from '../../worker/views/parameters.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { shortPath } from '../nodes/short-path.ts';
import { IconButton } from '../widgets/button.tsx';
import { MoreRows } from '../widgets/plain-table.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { Select } from '../widgets/select.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { suppose, useWhatIf } from './what-if-state.ts';

const BOOLEANS = ['true', 'false'].map((text) => ({ text, exact: text }));

function Input({ row, supposed }: { row: ParameterRow; supposed: string | undefined }) {
  const { id, path, value } = row;
  const sent = useWhatIf((state) => state.sent === id);
  const choices = value.type === 'Boolean' ? BOOLEANS : value.choices;
  const label = `New value of ${path}`;
  const enter = (text?: string) => void suppose(id, text).catch(announceError);
  return (
    <li data-supposed={supposed !== undefined}>
      <NodeLink node={row} text={shortPath(path)} />
      {choices ? (
        <Select
          label={label}
          value={supposed ?? value.exact}
          options={choices.map(({ exact, text }) => ({ value: exact, label: text }))}
          onChange={enter}
        />
      ) : (
        <TextField
          label={label}
          value={supposed ?? value.exact}
          restingText={supposed ?? value.text}
          autoFocus={sent}
          onCommit={(text) => suppose(id, text)}
        />
      )}
      {supposed !== undefined && <IconButton icon={Undo2} label={`Take back ${row.name}`} onClick={() => enter()} />}
    </li>
  );
}

export function WhatIfInputs({ step }: { step: Suppositions }) {
  const [search, setSearch] = useState('');
  const ids = useWhatIf((state) => state.chosen);
  const { inputs = [], more = 0 } = useView('whatIfInputs', { ids, search }) ?? {};
  return (
    <section className="what-if-inputs" aria-label="If">
      <SearchField label="Find a free parameter" value={search} onChange={setSearch} />
      <div className="pane-body">
        <ul>
          {inputs.map((row) => (
            <Input key={row.id} row={row} supposed={step[row.id]} />
          ))}
        </ul>
        <MoreRows count={more} />
      </div>
    </section>
  );
}
