import { ChevronDown, X } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { DocumentSummary } from '../../worker/views/situation.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { usePlace } from '../products/in-place.ts';
import { IconButton } from '../widgets/button.tsx';
import { useDocumentChange } from './use-document-change.ts';
import './documents.css';
import { closeDocument } from './documents.ts';
import { noteOn } from './tab-notes.ts';

/** More may not fit, so a list of all is offered. */
const TABS_THAT_FIT = 4;

const reveal = (tab: HTMLElement | null) => tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
const activate = (id: number) => void engine.run({ op: 'document.activate', id }).catch(announceError);

function DocumentLabel({ open, all }: { open: DocumentSummary; all: readonly DocumentSummary[] }) {
  const note = noteOn(open, all);
  return (
    <>
      <NodeIcon node={open} />
      <span className="clipped">{open.name}</span>
      {note && <span className="document-note clipped muted">{note}</span>}
      {(open.modified || open.modifiedParts.length > 0) && (
        <span className="unsaved-dot" role="img" aria-label="not saved" />
      )}
    </>
  );
}

function DocumentList({ all }: { all: readonly DocumentSummary[] }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <IconButton icon={ChevronDown} label="All open documents" />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" collisionPadding={6}>
          {all.map((open) => (
            <DropdownMenu.Item key={open.id} className="menu-item" onSelect={() => activate(open.id)}>
              <DocumentLabel open={open} all={all} />
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function DocumentTabs() {
  const answer = useView('documents', {});
  const place = usePlace();
  const current = place?.product ?? answer?.find(({ active }) => active)?.id;
  const documents = (answer ?? []).filter(({ background, id }) => !background || id === current);
  useDocumentChange(answer);

  return (
    <>
      <nav
        className="document-tabs"
        aria-label="Documents"
        onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
      >
        {documents.map((open) => (
          <div key={open.id} className="document-tab" ref={open.id === current ? reveal : undefined}>
            <button
              type="button"
              aria-current={open.id === current}
              title={`${open.name}\n${open.file ?? 'Not saved to a file yet'}`}
              onClick={() => activate(open.id)}
            >
              <DocumentLabel open={open} all={documents} />
            </button>
            <IconButton
              icon={X}
              label={`Close ${open.name}`}
              onClick={() => void closeDocument(open).catch(announceError)}
            />
          </div>
        ))}
      </nav>
      {documents.length > TABS_THAT_FIT && <DocumentList all={documents} />}
    </>
  );
}
