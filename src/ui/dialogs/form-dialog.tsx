import { useState } from 'react';
import type { FormEvent, ReactNode } from 'react';
import { reasonOf } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { Notice } from '../widgets/notice.tsx';
import { closeDialog } from './dialog-state.ts';
import './form-dialog.css';

interface FormDialogProps {
  title: string;
  description: string;
  /** The text of the button that carries it out. */
  verb: string;
  wide?: boolean;
  ready?: boolean;
  /** What stands left of the buttons. */
  summary?: ReactNode;
  /** A rejection is shown, and the dialog stays. */
  onSubmit: () => Promise<unknown>;
  children: ReactNode;
}

export function FormDialog({
  title,
  description,
  verb,
  wide,
  ready = true,
  summary,
  onSubmit,
  children,
}: FormDialogProps) {
  const [refusal, setRefusal] = useState<string>();
  const [working, setWorking] = useState(false);
  function submit(event: FormEvent) {
    event.preventDefault();
    setWorking(true);
    onSubmit()
      .then(closeDialog, (error) => setRefusal(reasonOf(error)))
      .finally(() => setWorking(false));
  }
  return (
    <Dialog title={title} description={description} onClose={closeDialog}>
      <form className="form-dialog" data-wide={wide} onSubmit={submit} onChange={() => setRefusal(undefined)}>
        {children}
        {refusal && <Notice severity="error">{refusal}</Notice>}
        <div className="dialog-buttons">
          <span className="muted spacer" role="status">
            {summary}
          </span>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button type="submit" primary disabled={!ready || working}>
            {verb}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

export function Field({ label, children }: { label: string; children: ReactNode }) {
  return (
    <label className="form-field">
      <span className="muted">{label}</span>
      {children}
    </label>
  );
}
