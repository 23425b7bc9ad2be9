import { useEffect, useRef, useState } from 'react';
import type { WireframeInput } from '../../design/wireframe/definitions.ts';
import type { MeasureItem } from '../../worker/modelling/measuring.ts';
import type { WireframeForm, WireframeFormArgs } from '../../worker/wireframe/form.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { AttributeField } from '../features/attribute-field.tsx';
import { plainName } from '../nodes/plain-name.ts';
import { selectPath } from '../nodes/select-path.ts';
import { select } from '../nodes/selection.ts';
import { PickField } from '../tools/pick-field.tsx';
import { NewNameField } from '../tools/new-name-field.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { closeTool } from '../tools/tool-state.ts';
import { useTreePicks } from '../tools/use-tree-picks.ts';
import { usePicks } from '../viewport/picking.ts';
import type { Mark, PickKind } from '../viewport/picking.ts';
import { Select } from '../widgets/select.tsx';
import { commandsOf, itemsOf, lackingInput, withItem } from './draft.ts';
import type { Draft } from './draft.ts';
import { useDrawn } from './drawn.ts';
import { WIREFRAME_ICONS } from './icons.ts';

/** What can be clicked on the part for each role, and what to ask for. */
const ROLES: Record<WireframeInput['role'], { kinds: PickKind[]; prompt: string; words?: string[] }> = {
  point: { kinds: ['vertex'], prompt: 'Click a point or vertex' },
  line: { kinds: ['edge', 'face'], prompt: 'Click a line, edge or face', words: ['X', 'Y', 'Z'] },
  curve: { kinds: ['edge'], prompt: 'Click a curve or edge' },
  plane: { kinds: ['plane', 'face'], prompt: 'Click a plane or face' },
};

interface WireframeEditorProps {
  args: WireframeFormArgs;
  /** As it was when the editor opened. */
  opening: WireframeForm;
  start: Draft;
}

/** Creates or edits a point, a line, a plane or a spline. Nothing changes until OK. */
export function WireframeEditor({ args, opening, start }: WireframeEditorProps) {
  const [definition, setDefinition] = useState(opening.definition);
  const [draft, setDraft] = useState(start);
  /** The field that the user has armed, or `null` for none. Otherwise it is the first that lacks something. */
  const [chosenField, setChosenField] = useState<string | null>();
  const current = useView('wireframeForm', { ...args, definition });
  const form = current ?? opening;
  useEffect(() => void (current === null && closeTool()), [current]);

  const usual = lackingInput(form, draft) ?? form.inputs.find(({ many }) => many);
  const armed = chosenField === undefined ? usual : form.inputs.find(({ field }) => field === chosenField);
  const commands = commandsOf(form, draft);
  const items = form.inputs.flatMap((input) => itemsOf(form, draft, input));
  const trial = useView('wireframeTrial', { commands, items });
  const drawing = trial?.drawing;
  useEffect(() => {
    useDrawn.setState({ preview: drawing && { drawing, replaces: args.node } });
    return () => useDrawn.setState({ preview: undefined });
  }, [drawing, args.node]);

  function take(input: WireframeInput, item: MeasureItem) {
    setDraft(withItem(form, draft, input, item));
    setChosenField(undefined);
  }
  const paths = items.filter((item) => typeof item === 'string');
  const marks = trial?.described.flatMap(({ mark }) => mark ?? []) ?? [];
  usePicks({
    kinds: armed ? ROLES[armed.role].kinds : [],
    marks: [...marks, ...paths.map((path): Mark => ({ kind: 'plane', path }))],
    geometry: { roles: armed ? [armed.role] : [], held: paths },
    selectsSketches: armed?.role === 'curve',
    onPick: (own) => armed && take(armed, own.kind === 'plane' ? own.path : { of: own.body, [own.kind]: own.name }),
  });
  const isApplied = useRef(false);
  useTreePicks((id) => {
    const offer = form.offers.find((own) => own.id === id);
    const input = [...(armed ? [armed] : []), ...form.inputs].find(({ role }) => offer?.roles.includes(role));
    if (!offer || !input || isApplied.current) return;
    select(undefined);
    take(input, offer.path);
  });

  function labelOf(item: MeasureItem): string {
    if (typeof item === 'string') return form.offers.find(({ path }) => path === item)?.label ?? item;
    return plainName(trial?.described[items.indexOf(item)]?.label ?? '');
  }

  function pickField(input: WireframeInput) {
    const [held, { prompt, words = [] }] = [itemsOf(form, draft, input), ROLES[input.role]];
    const offered = [
      ...words,
      ...form.offers.filter(({ roles }) => roles.includes(input.role)).map(({ path }) => path),
    ];
    return (
      <PickField
        key={input.field}
        label={input.label}
        prompt={input.optional && armed !== input ? 'Optional' : prompt}
        armed={armed === input}
        onArm={(on) => setChosenField(on ? input.field : null)}
        items={held.map(labelOf)}
        onRemove={(input.many ?? input.optional) ? (index) => take(input, held[index] ?? null) : undefined}
        options={offered.map((path) => ({ label: labelOf(path), choose: () => take(input, path) }))}
      />
    );
  }

  async function apply() {
    if (!commands) return;
    const { result } = await engine.run(commands);
    // Selecting the result is no pick.
    isApplied.current = true;
    await selectPath(result[0].path);
  }

  return (
    <ToolPanel
      icon={WIREFRAME_ICONS[form.type]}
      label={form.type}
      title={form.isNew ? `New ${form.type.toLowerCase()}` : form.name}
      verb="OK"
      ready={commands !== undefined && form.definition === definition}
      problem={trial?.problem === undefined ? undefined : { severity: 'error', message: trial.problem }}
      onSubmit={apply}
    >
      <div className="property-section">
        {form.definitions.length > 1 && (
          <Select
            label="Defined by"
            value={definition}
            options={form.definitions}
            disabled={!form.isNew}
            onChange={(name) => {
              setDefinition(name);
              setChosenField(undefined);
            }}
          />
        )}
        {form.inputs.map(pickField)}
      </div>
      {form.attributes.length > 0 && (
        <div className="property-section">
          {form.attributes.map(({ attribute, value }) => (
            <AttributeField
              key={attribute.path}
              {...{ attribute, value }}
              text={draft.texts[attribute.path]}
              onChange={(text) => setDraft({ ...draft, texts: { ...draft.texts, [attribute.path]: text } })}
            />
          ))}
        </div>
      )}
      {form.isNew && (
        <div className="property-section">
          <NewNameField usual={form.name} value={draft.name} onChange={(name) => setDraft({ ...draft, name })} />
        </div>
      )}
    </ToolPanel>
  );
}
