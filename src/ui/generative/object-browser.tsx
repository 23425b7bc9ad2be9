import { useMemo, useState } from 'react';
import type { PackageEntry } from '../../automation/generative/types/all-types.ts';
import type { TypeEntry } from '../../automation/generative/types/type-entry.ts';
import { EntryBrowser } from '../editor/side/entry-browser.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { Select } from '../widgets/select.tsx';

interface ObjectBrowserProps {
  packages: readonly PackageEntry[] | undefined;
  onInsert: (type: TypeEntry) => void;
}

/** Packages, their types, and the attributes of the current one. Enter or a double click inserts a skeleton. */
export function ObjectBrowser({ packages, onInsert }: ObjectBrowserProps) {
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState('');
  const entries = useMemo(() => {
    const matches = (text: string) => text.toLowerCase().includes(search.trim().toLowerCase());
    const shown = packages?.filter(({ name }) => chosen === '' || name === chosen);
    const all = shown?.flatMap(({ name: group, types }) => types.map((type) => ({ group, type })));
    const named = all?.filter(({ type }) => [type.name, ...(type.aliases ?? [])].some(matches));
    return (named?.length ? named : all?.filter(({ type }) => matches(type.help)))?.map(({ group, type }) => ({
      group,
      type,
      name: type.name,
      heading: type.name,
      detail: '',
      notes: [type.help, ...type.attributes.map(({ name, type: own, help }) => `${name} (${own}): ${help}`)],
    }));
  }, [packages, chosen, search]);
  const options = [
    { value: '', label: 'All packages' },
    ...(packages ?? []).map(({ name }) => ({ value: name, label: name })),
  ];
  return (
    <EntryBrowser label="Types of objects" entries={entries} onInsert={({ type }) => onInsert(type)}>
      <SearchField label="Find a type" value={search} onChange={setSearch} />
      <Select label="Package" value={chosen} options={options} onChange={setChosen} />
    </EntryBrowser>
  );
}
