import { Fragment, useId, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { HelpEntry } from '../../../language/services/catalogue.ts';

interface EntryBrowserProps<Entry> {
  label: string;
  entries: readonly Entry[] | undefined;
  onInsert?: (entry: Entry) => void;
  /** What stands above the list. The arrow keys and Enter work from a search field there. */
  children: ReactNode;
}

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 5, PageUp: -5 };

function EntryHelp({ entry: { heading, notes, example } }: { entry: HelpEntry }) {
  return (
    <>
      <code className="entry-heading">{heading}</code>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {example && (
        <pre>
          {example.script}
          <span className="muted">{`\n// ${example.prints.replaceAll('\n', '\n// ')}`}</span>
        </pre>
      )}
    </>
  );
}

/** A list of the dictionary's entries, beside the help of the current one. */
export function EntryBrowser<Entry extends HelpEntry>({
  label,
  entries,
  onInsert,
  children,
}: EntryBrowserProps<Entry>) {
  const id = useId();
  const [choice, setChoice] = useState({ entries, position: 0 });
  const position = choice.entries === entries ? choice.position : 0;
  const current = entries?.[position];

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!entries || !current || event.target instanceof HTMLSelectElement || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) return onInsert?.(current);
    const next = Math.max(0, Math.min(entries.length - 1, position + step));
    setChoice({ entries, position: next });
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div className="entry-browser">
      <div className="entry-choice" onKeyDown={onKeyDown}>
        <div className="side-bar">{children}</div>
        <div
          key={entries?.[0]?.heading}
          className="entry-list"
          role="listbox"
          tabIndex={0}
          aria-label={label}
          aria-activedescendant={current && `${id}-${position}`}
        >
          {entries?.map((entry, index) => (
            <Fragment key={index}>
              {entry.group !== (entries[index - 1]?.group ?? '') && (
                <div className="entry-group" aria-hidden>
                  {entry.group}
                </div>
              )}
              <div
                id={`${id}-${index}`}
                className="side-row"
                role="option"
                aria-selected={index === position}
                onClick={() => setChoice({ entries, position: index })}
                onDoubleClick={() => onInsert?.(entry)}
              >
                <code className="clipped">{entry.name}</code>
                <span className="muted entry-detail">{entry.detail}</span>
              </div>
            </Fragment>
          ))}
        </div>
      </div>
      <div className="entry-help" role="note" aria-label="Help" tabIndex={0}>
        {current ? (
          <EntryHelp entry={current} />
        ) : (
          entries && <p className="muted">Nothing matches. Try fewer words.</p>
        )}
      </div>
    </div>
  );
}
