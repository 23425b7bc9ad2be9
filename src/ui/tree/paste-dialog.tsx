import { useState } from 'react';
import { FormDialog } from '../dialogs/form-dialog.tsx';
import { FORMULA_MODES, usePreferences } from '../options/preferences.ts';
import { pasteNodes } from './clipboard.ts';

const MODES = [
  ...FORMULA_MODES,
  { value: 'link', label: 'As a link: external parameters that follow the originals' },
] as const;

export function PasteDialog({ clipboard }: { clipboard: string }) {
  const [mode, setMode] = useState<(typeof MODES)[number]['value']>(usePreferences.getState().formulaMode);
  return (
    <FormDialog
      title="Paste special"
      description="How are the copied parameters pasted?"
      verb="Paste"
      onSubmit={() => pasteNodes(clipboard, mode)}
    >
      <div className="tree-choices" role="radiogroup" aria-label="Formulas">
        {MODES.map(({ value, label }) => (
          <label key={value}>
            <input
              type="radio"
              name="formulas"
              checked={value === mode}
              autoFocus={value === mode}
              onChange={() => setMode(value)}
            />
            {label}
          </label>
        ))}
      </div>
    </FormDialog>
  );
}
