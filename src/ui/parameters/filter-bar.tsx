import { MousePointerClick } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { useSelection } from '../nodes/selection.ts';
import { Button } from '../widgets/button.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { Select } from '../widgets/select.tsx';
import { changeFilter, useParameterTable } from './table-state.ts';

const SORTS = [
  { value: 'all', label: 'All parameters' },
  { value: 'user', label: 'User-defined' },
  { value: 'free', label: 'Free' },
  { value: 'driven', label: 'Driven' },
  { value: 'unused', label: 'Unused' },
  { value: 'locked', label: 'Locked' },
  { value: 'hidden', label: 'Hidden' },
] as const;

export function FilterBar({ types, total }: { types: readonly string[]; total?: number }) {
  const { search, type = '', only = 'all', within } = useParameterTable((state) => state.filter);
  const offered = [...new Set(['', ...types, type])].map((value) => ({ value, label: value || 'Any type' }));
  return (
    <div className="pane-bar parameter-bar">
      <SearchField label="Filter parameters" value={search} onChange={(text) => changeFilter({ search: text })} />
      <Select label="Filter by type" value={type} options={offered} onChange={(name) => changeFilter({ type: name })} />
      <Select label="Filter by use" value={only} options={SORTS} onChange={(sort) => changeFilter({ only: sort })} />
      <Button
        icon={MousePointerClick}
        title="Only the parameters of what is selected in the tree or on the part"
        aria-pressed={within !== undefined}
        onClick={() => changeFilter({ within: within ? undefined : useSelection.getState().all })}
      >
        Selection
      </Button>
      <span className="spacer" />
      {total !== undefined && <span className="muted clipped">{counted(total, 'parameter')}</span>}
      <ActionButton id="parameter.create" text="New parameter" />
    </div>
  );
}
