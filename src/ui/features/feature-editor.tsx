import { Fragment, useEffect, useState } from 'react';
import type { Input } from '../../design/feature/feature-type.ts';
import type { FeatureForm } from '../../worker/modelling/feature-form.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { selectPath } from '../nodes/select-path.ts';
import { select } from '../nodes/selection.ts';
import { Property } from '../properties/property.tsx';
import { NewNameField } from '../tools/new-name-field.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { closeTool } from '../tools/tool-state.ts';
import { useNodePicks } from '../tools/use-tree-picks.ts';
import { usePicks } from '../viewport/picking.ts';
import { useStandIn } from '../viewport/stand-in.ts';
import { Select } from '../widgets/select.tsx';
import { AttributeField } from './attribute-field.tsx';
import { attributesOf, choicesOf, commandsOf, inputsOf, lackingInput } from './draft.ts';
import type { Draft } from './draft.ts';
import { FEATURE_KINDS } from './feature-kinds.ts';
import { InputField } from './input-field.tsx';
import { ReverseLimits } from './reverse-limits.tsx';
import { axisInput, companionsOf, offersFor, requestFor, sketchIn, withChoice, withPicked } from './taking.ts';
import { ThreadSize } from './thread-size.tsx';
import { usePreview } from './use-preview.ts';

interface FeatureEditorProps {
  /** As it was when the editor opened. */
  opening: FeatureForm;
  start: Draft;
  /** The id of the feature, unless it is new. */
  node?: string;
}

/** What is picked first: what is lacking, or a new feature's list that is still empty. */
function firstArmed(form: FeatureForm, draft: Draft): Input | undefined {
  const isEmptyList = (input: Input) => input.many && choicesOf(form, draft, input).length === 0;
  return lackingInput(form, draft) ?? (form.isNew ? inputsOf(form).find(isEmptyList) : undefined);
}

/** A list keeps the clicks until another field is pressed, so it says which. */
function hintFor(form: FeatureForm, lacking: Input, armed: Input | undefined): string {
  const takesClicks = armed !== undefined && companionsOf(form, armed).includes(lacking);
  return takesClicks
    ? `${form.type.help}\n${armed.label}: ${armed.help}`
    : `Next, press ${lacking.label}. ${lacking.help}`;
}

/** Creates or edits a feature of any type, as that type describes itself. Nothing changes until OK. */
export function FeatureEditor({ opening, start, node }: FeatureEditorProps) {
  const type = opening.type.name;
  const [draft, setDraft] = useState(start);
  const [armedField, setArmedField] = useState(firstArmed(opening, start)?.field);
  const [applying, setApplying] = useState(false);
  const formArgs = { type, node, body: draft.body };
  const current = useView('featureForm', formArgs);
  const form = current ?? opening;
  useEffect(() => void (current === null && closeTool()), [current]);

  const inputs = inputsOf(form);
  const armed = inputs.find(({ field }) => field === armedField);
  const request = requestFor(form, draft, armed);
  const { command, formulas } = commandsOf(form, draft);
  const names = inputs.flatMap((input) => choicesOf(form, draft, input).flatMap(({ name }) => name ?? []));
  const { preview, busy } = usePreview(
    { type, node, body: form.body.id, command, formulas, names },
    request.kinds.length > 0,
    applying,
  );

  function take(input: Input, next: Draft) {
    if (next === draft) return;
    setDraft(next);
    if (!input.many) setArmedField(firstArmed(form, next)?.field);
  }
  const axis = axisInput(form);
  const axes = useView('sketchAxes', { id: axis && sketchIn(form, draft)?.id }) ?? [];
  usePicks({
    ...request,
    lines: axis && { all: axes, held: choicesOf(form, draft, axis)[0]?.name ?? undefined, pickable: armed === axis },
    onLine: (name) => axis && take(axis, withChoice(form, draft, axis, { choice: { kind: 'word', name } })),
    onPick(picked) {
      const clicked = useStandIn.getState().bodies?.find(({ path }) => 'body' in picked && path === picked.body);
      if (armed) take(armed, withPicked(form, draft, armed, picked, clicked?.mesh));
    },
  });
  useNodePicks((picked) => {
    for (const input of armed ? [armed, ...inputs] : inputs) {
      const offer = offersFor(form, draft, input).find(
        ({ choice }) => choice.kind === 'node' && choice.name === picked.path,
      );
      if (!offer) continue;
      select(undefined);
      return take(input, withChoice(form, draft, input, offer));
    }
  });

  async function apply() {
    // The form on show may still be that of the body before the last pick.
    const { command, formulas } = commandsOf((await engine.query('featureForm', formArgs)) ?? form, draft);
    if (!command) return;
    setApplying(true);
    try {
      const { result } = await engine.run([command, ...Object.values(formulas)]);
      await selectPath(result[0].path);
    } catch (error) {
      setApplying(false);
      throw error;
    }
  }

  const enter = (texts: Draft['texts']) => setDraft({ ...draft, texts: { ...draft.texts, ...texts } });
  const problem = preview?.problem;
  const attributes = attributesOf(form, draft);
  const lacking = lackingInput(form, draft);
  return (
    <ToolPanel
      icon={FEATURE_KINDS.find((kind) => kind.type === type)!.icon}
      label={form.type.label}
      title={form.isNew ? `New ${form.type.label.toLowerCase()}` : form.name}
      verb="OK"
      ready={command !== undefined}
      busy={busy}
      problem={problem?.attribute === undefined ? problem : undefined}
      onSubmit={apply}
    >
      {inputs.length > 0 && (
        <div className="property-section">
          {inputs.map((input) => (
            <InputField
              key={input.field}
              {...{ form, draft, input }}
              labels={preview?.labels ?? {}}
              armed={armed !== undefined && companionsOf(form, armed).includes(input)}
              onArm={(on) => setArmedField(on ? input.field : undefined)}
              onOffer={(offer) => take(input, withChoice(form, draft, input, offer))}
            />
          ))}
          {lacking && <p className="muted tool-hint">{hintFor(form, lacking, armed)}</p>}
        </div>
      )}
      {attributes.length > 0 && (
        <div className="property-section">
          {attributes.map((attribute) => (
            <Fragment key={attribute.path}>
              {attribute.path === 'DiameterThread' && <ThreadSize form={form} draft={draft} onChange={enter} />}
              <AttributeField
                attribute={attribute}
                value={form.values[attribute.path]!}
                text={draft.texts[attribute.path]}
                refusal={problem?.attribute === attribute.path ? problem.message : undefined}
                onChange={(text) => enter({ [attribute.path]: text })}
              />
            </Fragment>
          ))}
          <ReverseLimits form={form} draft={draft} onChange={enter} />
        </div>
      )}
      {form.isNew && (
        <div className="property-section">
          <NewNameField usual={form.name} value={draft.name} onChange={(name) => setDraft({ ...draft, name })} />
          {form.bodies.length > 1 && (
            <Property label="In body">
              <Select
                label="In body"
                value={form.body.id}
                options={form.bodies.map(({ id, name }) => ({ value: id, label: name }))}
                // Only a sketch, with its axis, can serve another body.
                onChange={(body) => setDraft({ ...draft, body, choices: draft.choices.sketch ? draft.choices : {} })}
              />
            </Property>
          )}
        </div>
      )}
    </ToolPanel>
  );
}
