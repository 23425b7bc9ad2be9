import { Plus, X } from 'lucide-react';
import type { ReactionFields, ReactionOffer } from '../../worker/reactions/reaction-form.ts';
import { useSituation } from '../actions/situation.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { useTreePicks } from '../tools/use-tree-picks.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Select } from '../widgets/select.tsx';

const SOURCE_TYPES = [
  { value: 'selection', label: 'Selection' },
  { value: 'owner', label: 'Owner' },
] as const;

const asOptions = <T extends string>(values: readonly T[]) => values.map((value) => ({ value, label: value }));

interface TriggerBarProps {
  fields: ReactionFields;
  offer: ReactionOffer;
  shown: boolean;
  onChange: (change: Partial<ReactionFields>) => void;
}

/** The sources and the event. With no source yet, the next node that is selected becomes one. */
export function TriggerBar({ fields, offer, shown, onChange }: TriggerBarProps) {
  const { sourceType, sources } = fields;
  const isOwner = sourceType === 'owner';
  const ids = offer.sources.map(({ id }) => id);
  const selection = useSituation((situation) => situation.selection) ?? [];
  const candidates = selection
    .filter(({ id, kind }) => !ids.includes(id) && kind !== 'reaction')
    .slice(isOwner ? -1 : 0);
  useTreePicks((id) => shown && ids.length === 0 && onChange({ sources: [id] }));
  const take = () => onChange({ sources: [...(isOwner ? [] : sources), ...candidates.map(({ id }) => id)] });

  return (
    <div className="pane-bar editor-bar check-parts-bar">
      <div className="editor-fields">
        <label>
          Source
          <Select
            label="Source type"
            value={sourceType}
            options={SOURCE_TYPES}
            onChange={(next) =>
              onChange({ sourceType: next, sources: next === 'owner' ? sources.slice(0, 1) : sources })
            }
          />
        </label>
        <ul className="reaction-sources" aria-label="Sources">
          {offer.sources.map((source) => (
            <li key={source.id} className="reaction-source">
              <NodeLink node={source} text={source.name} />
              <IconButton
                icon={X}
                label={`Remove ${source.name}`}
                onClick={() => onChange({ sources: ids.filter((id) => id !== source.id) })}
              />
            </li>
          ))}
          {candidates[0] ? (
            <li>
              <Button quiet icon={Plus} onClick={take}>
                {isOwner ? 'Use' : 'Add'} {candidates.length > 1 ? `${candidates.length} selected` : candidates[0].name}
              </Button>
            </li>
          ) : (
            ids.length === 0 && <li className="muted">Select it in the tree or in the part.</li>
          )}
        </ul>
        <label>
          Event
          <Select
            label="Event"
            value={offer.event ?? ''}
            options={
              offer.event ? asOptions(offer.events) : [{ value: '', label: ids.length ? 'None fits' : 'None yet' }]
            }
            disabled={!offer.event}
            onChange={(event) => onChange({ event })}
          />
        </label>
        {offer.attributes.length > 0 && (
          <Select
            label="Attribute"
            value={offer.attributes.includes(fields.attribute) ? fields.attribute : ''}
            options={[{ value: '', label: 'Any attribute' }, ...asOptions(offer.attributes)]}
            onChange={(attribute) => onChange({ attribute })}
          />
        )}
      </div>
    </div>
  );
}
