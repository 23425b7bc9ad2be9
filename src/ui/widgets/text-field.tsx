import { Popover } from 'radix-ui';
import { useId, useLayoutEffect, useRef, useState } from 'react';
import type { KeyboardEvent } from 'react';
import { announceError, reasonOf } from '../messages/message-log.ts';
import './controls.css';
import './overlays.css';

interface TextFieldProps {
  label: string;
  /** What is edited. It is committed only if the user changes it. */
  value: string;
  /** What shows while the field is not being edited, if that differs. */
  restingText?: string;
  placeholder?: string;
  /** The id of a `datalist` of suggestions. */
  list?: string;
  readOnly?: boolean;
  autoFocus?: boolean;
  /** A rejection's message is shown under the field, which keeps the text. */
  onCommit: (text: string) => Promise<unknown>;
  /** The edit was accepted or given up. */
  onDone?: () => void;
}

/** Commits on Enter and on leaving; Escape gives up. */
export function TextField({ label, value, restingText = value, onCommit, onDone, ...native }: TextFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const sent = useRef<string>(undefined);
  const [focused, setFocused] = useState(false);
  const [draft, setDraft] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const refusalId = useId();
  const untouched = draft === undefined;

  useLayoutEffect(() => {
    if (focused && untouched) input.current?.select();
  }, [focused, untouched, value]);

  function giveUp() {
    sent.current = undefined;
    setDraft(undefined);
    setRefusal(undefined);
    onDone?.();
  }

  async function commit() {
    if (draft === undefined || draft === value) return giveUp();
    if (sent.current === draft) return;
    sent.current = draft;
    try {
      await onCommit(draft);
      // The user may have typed on while the engine worked.
      if (sent.current === draft) giveUp();
    } catch (error) {
      if (input.current) setRefusal(reasonOf(error));
      else announceError(error);
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') giveUp();
    if (event.key === 'Enter') {
      sent.current = refusal === undefined ? sent.current : undefined;
      void commit();
    }
  }

  return (
    <Popover.Root open={refusal !== undefined}>
      <Popover.Anchor asChild>
        <input
          ref={input}
          className="input"
          aria-label={label}
          aria-invalid={refusal !== undefined}
          aria-describedby={refusal === undefined ? undefined : refusalId}
          data-settled={untouched}
          autoComplete="off"
          spellCheck={false}
          value={draft ?? (focused ? value : restingText)}
          onChange={(event) => {
            sent.current = undefined;
            setDraft(event.target.value);
            setRefusal(undefined);
          }}
          onFocus={() => setFocused(true)}
          onBlur={({ relatedTarget }) => {
            // A look at the help is part of the edit.
            if (relatedTarget?.closest('[data-keeps-drafts]')) return;
            setFocused(false);
            void commit();
          }}
          onKeyDown={onKeyDown}
          {...native}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={refusalId}
          className="refusal"
          role="alert"
          align="start"
          sideOffset={3}
          collisionPadding={8}
          hideWhenDetached
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          {refusal}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
