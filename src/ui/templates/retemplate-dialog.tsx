import { useState } from 'react';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { Select } from '../widgets/select.tsx';

interface RetemplateProps {
  document: number;
  instance: { name: string; path: string };
  /** The name of its present template. */
  template: string;
}

/** Gives an instance another template, or the same one from the file where that now is. */
export default function RetemplateDialog({ document, instance, template }: RetemplateProps) {
  const shelves = useView('catalogs', {}) ?? [];
  const offers = shelves.flatMap(({ key, name: shelf, file, document: open, entries }) =>
    entries
      .filter(({ kind }) => kind === 'userFeature' && (file !== undefined || open === document))
      .map(({ name }) => ({ value: `${key}|${name}`, label: `${name} (${shelf})`, template: name, file })),
  );
  const [choice, choose] = useState<string>();
  const chosen =
    offers.find(({ value }) => value === choice) ?? offers.find((offer) => offer.template === template) ?? offers[0];
  return (
    <FormDialog
      title={`Template of ${instance.name}`}
      description="It keeps its name, and the inputs and values that the other template has too."
      verb="Replace"
      ready={chosen !== undefined}
      onSubmit={() =>
        engine.run({ op: 'instance.update', target: instance.path, file: chosen?.file, template: chosen?.template })
      }
    >
      {chosen ? (
        <Field label="User feature">
          <Select label="User feature" value={chosen.value} options={offers} onChange={choose} />
        </Field>
      ) : (
        <p className="muted">No catalog or saved document of the workspace has a user feature. Add one to Files.</p>
      )}
    </FormDialog>
  );
}
