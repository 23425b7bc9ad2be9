import { useState } from 'react';
import type { CatalogueEntry } from '../../../worker/editor/catalogue.ts';
import { useView } from '../../engine/use-view.ts';
import { SearchField } from '../../widgets/search-field.tsx';
import { Select } from '../../widgets/select.tsx';
import { EntryBrowser } from './entry-browser.tsx';

export function DictionaryPanel({ onInsert }: { onInsert: (entry: CatalogueEntry) => void }) {
  const [search, setSearch] = useState('');
  const [group, setGroup] = useState('');
  const found = useView('catalogueEntries', { search, group });
  const groups = [{ value: '', label: 'All' }, ...(found?.groups ?? []).map((name) => ({ value: name, label: name }))];
  return (
    <EntryBrowser label="Entries of the dictionary" entries={found?.entries} onInsert={onInsert}>
      <SearchField label="Search" value={search} onChange={setSearch} />
      <Select
        label="Family"
        value={search.trim() === '' ? group : ''}
        options={groups}
        onChange={(chosen) => {
          setSearch('');
          setGroup(chosen);
        }}
      />
    </EntryBrowser>
  );
}
