import { useState } from 'react';
import type { Candidate } from '../../worker/products/forms.ts';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';
import { selectPath } from '../nodes/select-path.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { runIn } from './run-in.ts';
import { fileFor, SourceList } from './source-list.tsx';

export function InsertDialog() {
  const [chosen, choose] = useState<Candidate>();
  const [name, setName] = useState('');
  async function insert() {
    const file = await fileFor(chosen!);
    await selectPath((await engine.run({ op: 'component.insert', file, name: name.trim() || undefined })).result.path);
  }
  return (
    <FormDialog
      title="Insert a component"
      description="It goes to the origin, and stays linked to its document."
      verb="Insert"
      ready={chosen !== undefined}
      onSubmit={insert}
    >
      <SourceList chosen={chosen} asComponent onChoose={choose} />
      <Field label="Name">
        <input
          className="input"
          value={name}
          placeholder={chosen ? `${chosen.name}, with a number` : ''}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
    </FormDialog>
  );
}

export interface Replaced {
  /** Its path in the product that holds it, and the id of that unless it is the active one. */
  readonly path: string;
  readonly holder?: number;
  readonly file: string;
  readonly missing: boolean;
  readonly instances: number;
}

export function ReplaceDialog({ path, holder, file, missing, instances }: Replaced) {
  const [chosen, choose] = useState<Candidate>();
  const [all, setAll] = useState(missing);
  const verb = missing ? 'Relink' : 'Replace';
  return (
    <FormDialog
      title={`${verb} ${path}`}
      description={`It keeps its name and its place. What uses ${file} goes on with the same names in the new document.`}
      verb={verb}
      ready={chosen !== undefined}
      onSubmit={async () => runIn(holder, { op: 'component.replace', target: path, file: await fileFor(chosen!), all })}
    >
      <SourceList chosen={chosen} asComponent onChoose={choose} />
      {instances > 1 && (
        <Checkbox label="All its components" checked={all} onChange={setAll}>
          All {instances} components of {file}
        </Checkbox>
      )}
    </FormDialog>
  );
}
