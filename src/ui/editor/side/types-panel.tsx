import { useState } from 'react';
import type { CatalogueEntry } from '../../../worker/editor/catalogue.ts';
import { useSituation } from '../../actions/situation.ts';
import { useView } from '../../engine/use-view.ts';
import { Select } from '../../widgets/select.tsx';
import { EntryBrowser } from './entry-browser.tsx';

/** Shows the type of the selected node, until another is chosen from the list. */
export function TypesPanel({ onInsert }: { onInsert: (entry: CatalogueEntry) => void }) {
  const selected = useSituation(({ node }) => node?.typeName);
  const [choice, setChoice] = useState<{ name: string; selected?: string }>();
  const name = choice && choice.selected === selected ? choice.name : (selected ?? 'Feature');
  const names = useView('typeNames', {}) ?? [name];
  const entries = useView('typeEntries', { name });
  return (
    <EntryBrowser label="Members of the type" entries={entries} onInsert={onInsert}>
      <Select
        label="Type"
        value={name}
        options={names.map((own) => ({ value: own, label: own }))}
        onChange={(chosen) => setChoice({ name: chosen, selected })}
      />
      <span className="muted clipped">or pick in the tree</span>
    </EntryBrowser>
  );
}
