import { ChevronRight, Eraser, SquareTerminal } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useSituation } from '../actions/situation.ts';
import '../editor/editor.css';
import type { CodeOptions } from '../editor/monaco/code-editor.ts';
import { SidePanels } from '../editor/side/side-panels.tsx';
import { useCodeEditor } from '../editor/use-code-editor.ts';
import { MessageIcon } from '../messages/message-icon.tsx';
import { IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { bindConsoleKeys } from './console-keys.ts';
import { updateConsole, useConsole } from './console-state.ts';
import type { ConsoleEntry } from './console-state.ts';
import './console.css';

const MOST_LINES = 5;

const PROMPT: CodeOptions = {
  ariaLabel: 'Entry',
  placeholder: 'Enter runs, Shift+Enter starts a new line, ↑ recalls',
  lineNumbers: 'off',
  lineDecorationsWidth: 4,
  folding: false,
  renderLineHighlight: 'none',
  overviewRulerLanes: 0,
};

function Entry({ entry: { body, messages, answer, running } }: { entry: ConsoleEntry }) {
  return (
    <li className="console-entry">
      <ChevronRight className="muted" />
      <pre>{body}</pre>
      {running && <p className="muted">Running…</p>}
      {messages.map(({ kind, text }, index) => (
        <p key={index}>
          <MessageIcon kind={kind} />
          <span className="message-text">{text}</span>
        </p>
      ))}
      {answer && (
        <p>
          <code className="console-answer">{answer.text}</code>
          <span className="muted">{answer.type}</span>
        </p>
      )}
    </li>
  );
}

function Console({ document }: { document: number }) {
  const { entries, variables, draft } = useConsole(document);
  const subject = { kind: 'console', variables: variables.map(({ name, type }) => ({ name, type })) };
  const { attach, code } = useCodeEditor(subject, true, { ...PROMPT, value: draft }, (text) =>
    updateConsole(document, { draft: text }),
  );
  const [open, setOpen] = useState<string>();
  const log = useRef<HTMLDivElement>(null);

  useEffect(() => code && bindConsoleKeys(code, document), [code, document]);
  const lines = Math.min(MOST_LINES, draft.split('\n').length);
  useEffect(() => void log.current?.scrollTo({ top: log.current.scrollHeight }), [entries, lines]);

  return (
    <div className="editor-columns console">
      <div className="pane">
        <div ref={log} className="pane-body" role="log" aria-label="Console" tabIndex={0}>
          {entries.length === 0 && (
            <EmptyState icon={SquareTerminal} title="Ask the document">
              Try <code>1in + 5mm</code> or <code>PartBody.Query(&quot;Hole&quot;, &quot;&quot;)</code>. Statements work
              too, and can be undone.
            </EmptyState>
          )}
          <ol>
            {entries.map((entry) => (
              <Entry key={entry.id} entry={entry} />
            ))}
          </ol>
        </div>
        <div className="console-prompt">
          <ChevronRight />
          <div ref={attach} className="script-editor" style={{ height: 12 + 19 * lines }} />
          <IconButton
            icon={Eraser}
            label="Clear the console and its variables"
            onClick={() => updateConsole(document, { entries: [], variables: [] })}
          />
        </div>
      </div>
      <SidePanels code={code} open={open} onOpen={setOpen} />
    </div>
  );
}

export default function ConsolePane() {
  const document = useSituation((situation) => situation.document?.id);
  if (document !== undefined) return <Console document={document} />;
  return (
    <EmptyState icon={SquareTerminal} title="No document">
      Open or create one to run expressions against it.
    </EmptyState>
  );
}
