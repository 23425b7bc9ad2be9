import { Stamp } from 'lucide-react';
import { Fragment, useState } from 'react';
import type { InputForm, InstanceForm, InstanceSubject } from '../../worker/templates/instance-form.ts';
import type { InstanceCommand } from '../../worker/templates/instance-preview.ts';
import { engine } from '../engine/engine.ts';
import { useQuery } from '../engine/use-query.ts';
import { useView } from '../engine/use-view.ts';
import { currentBodyOf } from '../features/current-body.ts';
import { plainName } from '../nodes/plain-name.ts';
import { selectPath } from '../nodes/select-path.ts';
import { select } from '../nodes/selection.ts';
import { Property, Section } from '../properties/property.tsx';
import { PickField } from '../tools/pick-field.tsx';
import { NewNameField } from '../tools/new-name-field.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { useNodePicks } from '../tools/use-tree-picks.ts';
import { usePicks } from '../viewport/picking.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { choiceOf, promptFor, requestFor } from './input-picks.ts';
import type { Chosen } from './input-picks.ts';
import { PointFields } from './point-fields.tsx';
import { PublishedFields } from './published-fields.tsx';
import { KIND_LOOKS } from './template-kinds.ts';
import './templates.css';
import { useInstancePreview } from './use-instance-preview.ts';

interface InstanceToolProps {
  document: number;
  subject: InstanceSubject;
}

const typedIn = (chosen: Chosen | undefined) =>
  typeof chosen?.given === 'object' && 'value' in chosen.given ? String(chosen.given.value) : '';

function Inputs({ document, subject, form }: InstanceToolProps & { form: InstanceForm }) {
  const [choices, setChoices] = useState<Readonly<Record<string, Chosen | undefined>>>({});
  const [byName, setByName] = useState(true);
  /** `null` once the user has put it down. Until one is pressed, the first that is lacking takes the picks. */
  const [pressed, setPressed] = useState<string | null>();
  const [values, setValues] = useState<Readonly<Record<string, string>>>({});
  const [name, setName] = useState('');
  const bodyId = currentBodyOf(document);
  const body = useView('nodeReference', form.solid && bodyId !== undefined ? { id: bodyId } : undefined);

  const chosenFor = (input: InputForm): Chosen | undefined =>
    choices[input.name] ?? input.current ?? (byName ? input.namesake : undefined);
  const isDocument = form.kind === 'document';
  const lacking = form.inputs.filter((input) => !chosenFor(input));
  const armed = pressed === null ? undefined : (form.inputs.find((input) => input.name === pressed) ?? lacking[0]);

  function take(taken: Record<string, Chosen | undefined>) {
    setChoices({ ...choices, ...taken });
    setPressed(undefined);
  }
  const request = armed && requestFor(armed);
  usePicks(
    request && {
      ...request,
      marks: Object.values(choices).flatMap((chosen) => chosen?.mark ?? []),
      onPick(picked) {
        // One click on a face gives both a spot and the face that it lies on.
        const face =
          armed.type === 'Point' && picked.kind === 'face' ? lacking.find(({ type }) => type === 'Face') : undefined;
        take({ [armed.name]: choiceOf(armed, picked), ...(face && { [face.name]: choiceOf(face, picked) }) });
      },
    },
  );
  useNodePicks((picked) => {
    const input = [...(armed ? [armed] : []), ...lacking].find(({ options }) => options.includes(picked.path)) ?? armed;
    if (!input) return;
    select(undefined);
    take({ [input.name]: { label: picked.path, given: picked.path } });
  });

  const inputs = Object.fromEntries(
    form.inputs.flatMap((input) =>
      chosenFor(input)?.given === undefined ? [] : [[input.name, chosenFor(input)!.given!]],
    ),
  );
  const command: InstanceCommand =
    'node' in subject
      ? { op: subject.update ? 'instance.update' : 'instance.edit', target: form.path!, inputs }
      : {
          op: 'template.instantiate',
          ...subject,
          inputs,
          byName: false,
          values,
          name: name.trim() || undefined,
          under: body?.path,
        };
  const ready = isDocument || lacking.length === 0;
  const { preview, busy } = useInstancePreview(
    ready && !isDocument ? command : undefined,
    form.solid,
    request !== undefined,
  );

  async function apply() {
    const { result } = await engine.run(command);
    await selectPath(form.path ?? (result as { path: string }).path);
  }

  return (
    <ToolPanel
      icon={KIND_LOOKS[form.kind].icon}
      label="Instantiate"
      title={form.path?.split('\\').at(-1) ?? form.name}
      verb="OK"
      {...{ ready, busy }}
      problem={preview?.problem}
      onSubmit={apply}
    >
      {form.inputs.length > 0 && (
        <Section title="Inputs">
          {form.inputs.map((input) => {
            const chosen = chosenFor(input);
            return (
              <Fragment key={input.name}>
                <PickField
                  label={input.name}
                  prompt={promptFor(input)}
                  armed={armed === input}
                  onArm={(on) => setPressed(on ? input.name : null)}
                  items={chosen ? [chosen.label.includes(':') ? plainName(chosen.label) : chosen.label] : []}
                  options={input.options.map((path) => ({
                    label: path,
                    choose: () => take({ [input.name]: { label: path, given: path } }),
                  }))}
                />
                {input.type === 'Point' && (
                  <PointFields name={input.name} chosen={chosen} onChange={(own) => take({ [input.name]: own })} />
                )}
                {input.takesValue && (
                  <Property label="or a value">
                    <input
                      className="input"
                      aria-label={`Value of ${input.name}`}
                      placeholder={input.example}
                      value={typedIn(choices[input.name])}
                      onChange={({ target: { value } }) =>
                        take({ [input.name]: value === '' ? undefined : { label: value, given: { value } } })
                      }
                    />
                  </Property>
                )}
              </Fragment>
            );
          })}
          <Checkbox label="Use identical name" checked={byName} onChange={setByName} />
        </Section>
      )}
      {form.path === undefined && form.published.length > 0 && (
        <PublishedFields
          published={form.published}
          values={values}
          computed={preview?.values ?? {}}
          onChange={(own, text) => setValues({ ...values, [own]: text })}
        />
      )}
      {form.path === undefined && (
        <div className="property-section">
          <NewNameField
            usual={form.kind === 'powerCopy' ? 'As in the template' : 'Numbered'}
            value={name}
            onChange={setName}
          />
          {form.description && <p className="muted">{form.description}</p>}
        </div>
      )}
    </ToolPanel>
  );
}

/** Instantiates a template, or gives an instance other inputs. Nothing changes until OK. */
export default function InstanceTool(props: InstanceToolProps) {
  const { answer: form, busy } = useQuery('instanceForm', props.subject);
  if (form && 'inputs' in form) return <Inputs {...props} form={form} />;
  const problem = busy
    ? undefined
    : ({ severity: 'error', message: form?.refusal ?? 'The instance is gone.' } as const);
  return (
    <ToolPanel icon={Stamp} label="Instantiate" busy={busy} problem={problem}>
      {null}
    </ToolPanel>
  );
}
