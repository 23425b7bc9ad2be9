import type { KeyboardEvent, ReactNode } from 'react';
import type { NodeSummary } from '../../worker/summaries/node-summary.ts';
import { showKeys, shortcutOf } from '../actions/keys.ts';
import { APPLY_KEYS } from '../actions/pane-keys.ts';
import { closeEditor } from '../dock/dock-state.ts';
import type { EditorTab } from '../dock/dock-state.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { Button } from '../widgets/button.tsx';
import { Tooltip } from '../widgets/tooltip.tsx';
import './editor.css';

interface DraftFrameProps {
  tab: EditorTab;
  existing: NodeSummary | undefined;
  /** From `useApply`. */
  draft: { dirty: boolean; canApply: boolean; refusal: unknown; apply: () => Promise<unknown> };
  /** What the state is called when all is applied and sound. */
  soundText?: string;
  fields: ReactNode;
  buttons?: ReactNode;
  children: ReactNode;
}

/** The bar of an editor, with its state, Apply and Close. */
export function DraftFrame({
  tab,
  existing,
  draft,
  soundText = 'Applied',
  fields,
  buttons,
  children,
}: DraftFrameProps) {
  const { dirty, canApply, refusal, apply } = draft;
  function onKeyDown(event: KeyboardEvent) {
    if (shortcutOf(event.nativeEvent) !== APPLY_KEYS) return;
    event.preventDefault();
    event.stopPropagation();
    void apply();
  }
  const mark = existing && markOf(existing);
  const settled = mark ? <StatusMark mark={mark} withText /> : <span className="muted">{soundText}</span>;
  return (
    <div className="pane" onKeyDownCapture={onKeyDown}>
      <div className="pane-bar editor-bar">
        <div className="editor-fields">{fields}</div>
        <span role="status" aria-label="State of the editor">
          {refusal ? <span className="editor-refused">Not applied</span> : existing && !dirty && settled}
        </span>
        {buttons}
        <Tooltip text="Apply" keys={showKeys(APPLY_KEYS)}>
          <Button primary disabled={!canApply} onClick={() => void apply()}>
            Apply
          </Button>
        </Tooltip>
        <Button onClick={() => void closeEditor({ ...tab, dirty })}>Close</Button>
      </div>
      {children}
    </div>
  );
}
