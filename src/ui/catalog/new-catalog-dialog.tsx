import { useState } from 'react';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';

export function NewCatalogDialog() {
  const [name, setName] = useState('');
  return (
    <FormDialog
      title="New catalog"
      description="It is a file of the workspace, which you can download and share."
      verb="Create"
      ready={name.trim() !== ''}
      onSubmit={() => engine.run({ op: 'catalog.create', file: name.trim() })}
    >
      <Field label="Name">
        <input className="input" value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
    </FormDialog>
  );
}
