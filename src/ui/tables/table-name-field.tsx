import { Field } from '../dialogs/form-dialog.tsx';

export function TableNameField({ value, onChange }: { value: string; onChange: (name: string) => void }) {
  return (
    <Field label="Name">
      <input
        className="input"
        placeholder="DesignTable"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </Field>
  );
}
