import { useState } from 'react';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { pickFiles } from '../documents/files.ts';
import { useView } from '../engine/use-view.ts';
import { addFiles } from '../files/add-files.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { Select } from '../widgets/select.tsx';
import './macros.css';
import { editMacro, runMacro } from './runs.ts';

type Reading = 'text' | 'expression';

interface Entry {
  readonly text: string;
  /** Until the user chooses, it follows from the text. */
  readonly reading?: Reading;
}

const READINGS = [
  { value: 'text', label: 'Text' },
  { value: 'expression', label: 'Value or path' },
] as const;

const BLANK: Entry = { text: '' };

/** A number with or without a unit, a truth value, or a path in the tree. */
const LOOKS_LIKE_EKL = /^\s*(-?(0|[1-9]\d*)(\.\d+)?[a-z_]*\d?|true|false)\s*$|^[^:]+\\/i;

const readingOf = ({ text, reading }: Entry): Reading => reading ?? (LOOKS_LIKE_EKL.test(text) ? 'expression' : 'text');
const expressionOf = (entry: Entry) =>
  readingOf(entry) === 'text' ? `"${entry.text.replace(/["\\]/g, '\\$&')}"` : entry.text;

/** By macro and argument, for the next run. */
let remembered: Readonly<Record<string, Entry>> = {};

export function RunDialog({ document, path }: { document: number; path?: string }) {
  const macros = useView('macros', {});
  const [chosen, setChosen] = useState(path);
  const [entries, setEntries] = useState(remembered);
  if (!macros) return null;
  const macro = macros.find((own) => own.path === chosen) ?? macros[0];
  const keyOf = (input: string) => `${macro?.path}\n${input}`;
  const entryOf = (input: string) => entries[keyOf(input)] ?? BLANK;
  const enter = (input: string, change: Partial<Entry>) =>
    setEntries({ ...entries, [keyOf(input)]: { ...entryOf(input), ...change } });

  async function addFile() {
    const files = await pickFiles('.CATScript,.catvbs');
    await addFiles(files.map((file) => ({ file })));
    setChosen(files[0]?.name ?? chosen);
  }

  async function run() {
    remembered = entries;
    if (macro)
      await runMacro(
        document,
        macro,
        macro.inputs.map((input) => expressionOf(entryOf(input))),
      );
  }

  return (
    <FormDialog
      title="Run a macro"
      description="It is one step of Undo. If it fails, nothing is changed."
      verb="Run"
      ready={macro !== undefined}
      onSubmit={run}
    >
      <div className="macro-row">
        {macro ? (
          <Select
            label="Macro"
            value={macro.path}
            options={macros.map((own) => ({ value: own.path, label: own.path }))}
            onChange={setChosen}
          />
        ) : (
          <span className="muted">There is no macro in the document or the files.</span>
        )}
        {macro && (
          <Button
            onClick={() => {
              closeDialog();
              editMacro(document, macro);
            }}
          >
            Edit
          </Button>
        )}
        <Button onClick={() => void addFile().catch(announceError)}>Add file…</Button>
      </div>
      {macro?.inputs.map((input, i) => (
        <Field key={keyOf(input)} label={input}>
          <span className="macro-row">
            <DraftInput
              label={input}
              autoFocus={i === 0 && chosen === path}
              value={entryOf(input).text}
              onChange={(text) => enter(input, { text })}
            />
            <Select
              label={`How to read ${input}`}
              value={readingOf(entryOf(input))}
              options={READINGS}
              onChange={(reading) => enter(input, { reading })}
            />
          </span>
        </Field>
      ))}
    </FormDialog>
  );
}
