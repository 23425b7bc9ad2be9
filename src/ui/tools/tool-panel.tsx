import { X } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { FormEvent, ReactNode } from 'react';
import { reasonOf } from '../messages/message-log.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Notice } from '../widgets/notice.tsx';
import { closeTool, useTool } from './tool-state.ts';
import './tools.css';

interface ToolPanelProps {
  icon: LucideIcon;
  /** What the tool is called, which also names its form. */
  label: string;
  title?: string;
  /** The text of the button that carries it out, if it has one. */
  verb?: string;
  ready?: boolean;
  /** Its preview is being built. */
  busy?: boolean;
  problem?: { readonly severity: 'error' | 'warning' | 'info'; readonly message: string };
  /** A rejection is shown, and the tool stays. */
  onSubmit?: () => Promise<unknown>;
  children: ReactNode;
}

export function ToolPanel(props: ToolPanelProps) {
  const { icon: Icon, label, title = label, verb, ready = true, busy, problem, onSubmit, children } = props;
  const form = useRef<HTMLFormElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const [working, setWorking] = useState(false);

  function submit(event: FormEvent) {
    event.preventDefault();
    if (!onSubmit || !ready || working) return;
    const { tool } = useTool.getState();
    setWorking(true);
    onSubmit()
      .then(
        () => useTool.getState().tool === tool && closeTool(),
        (error) => setRefusal(reasonOf(error)),
      )
      .finally(() => setWorking(false));
  }

  // After a pick the focus is on the page itself or in the tree, and the keys must still work.
  const onKey = useEffectEvent(({ key, target, defaultPrevented }: KeyboardEvent) => {
    if (defaultPrevented || !(target instanceof HTMLElement)) return;
    const isLoose = target === document.body || target.matches('[role=tree], [role=toolbar] *');
    if (key === 'Escape' && (isLoose || form.current?.contains(target)) && !target.matches('[data-settled=false]'))
      closeTool();
    if (key === 'Enter' && (target === document.body || target === form.current)) form.current?.requestSubmit();
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => onKey(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  useEffect(() => {
    const first = form.current?.querySelector<HTMLElement>('.pick-field[data-armed=true], input.input:not([readonly])');
    (first instanceof HTMLInputElement && first.form?.querySelector('[type=submit]') ? first : form.current)?.focus();
  }, []);

  const notice = problem ?? (refusal === undefined ? undefined : { severity: 'error' as const, message: refusal });
  return (
    <form
      ref={form}
      className="pane tool"
      tabIndex={-1}
      aria-label={label}
      aria-busy={busy}
      onSubmit={submit}
      onChange={() => setRefusal(undefined)}
    >
      <div className="pane-bar tool-heading">
        <Icon />
        <h2 className="clipped">{title}</h2>
        <span className="spacer" />
        {verb && (
          <Button type="submit" primary disabled={!ready || working}>
            {verb}
          </Button>
        )}
        <IconButton icon={X} label={verb ? 'Cancel' : 'Close'} keys="Esc" onClick={closeTool} />
      </div>
      <div className="pane-body">{children}</div>
      {notice && <Notice severity={notice.severity}>{notice.message}</Notice>}
    </form>
  );
}
