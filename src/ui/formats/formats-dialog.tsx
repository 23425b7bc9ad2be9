import { Copy, FileInput, Lock, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../errors/counted.ts';
import { useSituation } from '../actions/situation.ts';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { askUser } from '../dialogs/prompts.ts';
import { bytesOf, pickFiles } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { reasonOf } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { draftOf, freeFormatName, readDraft, withField } from './format-draft.ts';
import type { FormatDraft } from './format-draft.ts';
import { FormatForm } from './format-form.tsx';
import { FormatPreview } from './format-preview.tsx';
import './formats.css';

interface Editing {
  /** The format chosen in the list. */
  readonly name?: string;
  /** What has been typed and not kept. */
  readonly draft?: FormatDraft;
  readonly isNew?: boolean;
  readonly report?: { readonly text: string; readonly failed?: boolean };
}

async function importStandard(): Promise<Editing | undefined> {
  const [file] = await pickFiles('.xml');
  if (!file) return undefined;
  const { result, messages } = await engine.run([
    { op: 'file.write', name: file.name, data: await bytesOf(file) },
    { op: 'format.import', file: file.name },
  ]);
  const { names } = result[1];
  const summary = `Imported ${counted(names.length, 'format')} from ${file.name}.`;
  return { name: names[0], report: { text: [summary, ...messages.map(({ text }) => text)].join(' ') } };
}

export default function FormatsDialog() {
  const formats = useView('formats', {});
  const document = useSituation((situation) => situation.document);
  const [editing, setEditing] = useState<Editing>({});
  const chosen = formats?.find(({ format }) => format.NDName === editing.name) ?? formats?.[0];
  if (!formats || !chosen) return null;
  const { isNew = false, report } = editing;
  const name = chosen.format.NDName;
  const draft = editing.draft ?? draftOf(chosen.format);
  const { format, fault } = readDraft(draft);
  const fixed = !isNew && (chosen.builtIn || chosen.embedded);
  const whyFixed = `${name} is ${chosen.builtIn ? 'built in' : `embedded in ${document?.name}`} and cannot change. Duplicate it to make your own.`;

  /** A refusal leaves the draft as it is. */
  function attempt(work: () => Promise<Editing | undefined>) {
    work().then(
      (next) => next && setEditing(next),
      (error) => setEditing((latest) => ({ ...latest, report: { text: reasonOf(error), failed: true } })),
    );
  }
  function leaveDraft(work: () => Promise<Editing | undefined> | Editing | void) {
    const text = `${draft.NDName} has changes that are not saved.`;
    const prompt = { title: 'Discard the changes?', text, yes: 'Discard', no: 'Keep editing', destructive: true };
    attempt(async () => (editing.draft && !(await askUser(prompt)) ? undefined : ((await work()) ?? undefined)));
  }
  const duplicate = () => {
    const NDName = freeFormatName(
      draft.NDName,
      formats.map((other) => other.format.NDName),
    );
    setEditing({ name, isNew: true, draft: { ...draft, NDName } });
  };
  const save = async () => {
    if (format) await engine.run(isNew ? { op: 'format.create', ...format } : { op: 'format.edit', ...format });
    return format && { name: format.NDName };
  };
  const remove = async () => {
    const text = `${name} will be removed from this browser. This cannot be undone.`;
    if (!(await askUser({ title: 'Delete the format?', text, yes: 'Delete', no: 'Keep', destructive: true })))
      return undefined;
    await engine.run({ op: 'format.delete', format: name });
    return {};
  };
  const assign = async () => {
    await engine.run({ op: 'format.assign', format: name });
    return {
      name,
      report: {
        text: `The ${draft.NDType === '1' ? 'lengths' : 'angles'} of ${document?.name} are now written in ${name}.`,
      },
    };
  };
  const failure = fault ?? (report?.failed ? report.text : undefined);

  return (
    <Dialog
      title="Value formats"
      description="How dimensions are written on the part."
      onClose={() => leaveDraft(closeDialog)}
    >
      <div className="formats">
        <div className="formats-side">
          <div className="side-list" role="group" aria-label="Formats">
            {formats.map(({ format: { NDName }, builtIn, embedded }) => (
              <button
                key={NDName}
                type="button"
                aria-current={!isNew && NDName === name}
                onClick={() => leaveDraft(() => ({ name: NDName }))}
              >
                <span className="clipped spacer">{NDName}</span>
                {(builtIn || embedded) && <Lock className="node-flag" />}
              </button>
            ))}
            {isNew && (
              <button type="button" aria-current>
                <i>{draft.NDName}</i>
              </button>
            )}
          </div>
          <Button icon={Copy} disabled={isNew} onClick={duplicate}>
            Duplicate
          </Button>
          <Button icon={FileInput} title="From a CATIA standard, in XML" onClick={() => leaveDraft(importStandard)}>
            Import…
          </Button>
          <Button icon={Trash2} disabled={fixed || isNew} onClick={() => attempt(remove)}>
            Delete
          </Button>
        </div>
        <FormatPreview format={format ?? chosen.format} dimmed={!format} />
        <FormatForm
          draft={draft}
          fault={fault}
          readOnly={fixed}
          nameIsFixed={!isNew}
          onChange={(field, text) => setEditing({ name, isNew, draft: withField(draft, field, text) })}
        />
      </div>
      <div className="dialog-buttons">
        <p className="formats-report spacer" role={failure ? 'alert' : 'status'}>
          {failure ?? report?.text ?? (fixed && whyFixed)}
        </p>
        <Button disabled={!document || editing.draft !== undefined} onClick={() => attempt(assign)}>
          Use in this document
        </Button>
        <Button onClick={() => leaveDraft(closeDialog)}>Close</Button>
        <Button primary disabled={!editing.draft || !format} onClick={() => attempt(save)}>
          Save
        </Button>
      </div>
    </Dialog>
  );
}
