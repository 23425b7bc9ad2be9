import { BookPlus, FileText, FolderOpen, LibraryBig, Plus, Trash2 } from 'lucide-react';
import { Fragment, useEffect, useState } from 'react';
import type { Shelf } from '../../worker/templates/catalogs.ts';
import type { FoundEntry } from '../../workspace/templates/catalog.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { useSituation } from '../actions/situation.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { askUser } from '../dialogs/prompts.ts';
import { pickFiles } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { addAsFiles, addFiles } from '../files/add-files.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { openInstanceTool } from '../templates/open-tools.tsx';
import { KIND_LOOKS } from '../templates/template-kinds.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import './catalog.css';
import { EntryPreview } from './entry-preview.tsx';
import { NewCatalogDialog } from './new-catalog-dialog.tsx';
import { provideStandardCatalog } from './standard.ts';

const keyOf = (shelf: Shelf, { name }: FoundEntry) => `${shelf.key}|${name}`;

/** An instance knows its template by a file, so a document that has none is saved among the files first. */
async function instantiate(document: number, shelf: Shelf, { name: template }: FoundEntry): Promise<void> {
  if (shelf.document === document) return openInstanceTool(document, { template });
  const file = shelf.file ?? (await engine.query('freeFile', { wanted: `${shelf.name}.knurl` }));
  if (shelf.file === undefined) await engine.run({ op: 'document.save', id: shelf.document, file });
  openInstanceTool(document, { file, template });
}

async function remove({ file, name: catalog }: Shelf, { name }: FoundEntry): Promise<void> {
  const text = `Undo cannot bring ${name} back to ${catalog}. Its instances keep working.`;
  if (await askUser({ title: 'Remove the entry?', text, yes: 'Remove', no: 'Keep', destructive: true }))
    await engine.run({ op: 'catalog.remove', file: file!, name });
}

async function addFromDisk(): Promise<void> {
  const picked = (await pickFiles('.catalog,.knurl')).map((file) => ({ file }));
  const documents = await addAsFiles(picked);
  await addFiles(picked.filter(({ file }) => !documents.includes(file.name)));
}

function EntryIcon({ entry: { kind, components } }: { entry: FoundEntry }) {
  const Icon = KIND_LOOKS[kind].icon;
  const [sole] = kind === 'powerCopy' && components.length === 1 ? components : [];
  return sole ? <NodeIcon node={{ kind: sole.kind, typeName: '' }} /> : <Icon />;
}

export default function CatalogPane() {
  const document = useSituation((situation) => situation.document?.id);
  const [query, setQuery] = useState('');
  const [chosen, choose] = useState<string>();
  const shelves = useView('catalogs', { query }) ?? [];
  const [isProvided, setProvided] = useState(false);
  useEffect(
    () =>
      void provideStandardCatalog()
        .catch(announceError)
        .then(() => setProvided(true)),
    [],
  );

  const rows = shelves.flatMap((shelf) => shelf.entries.map((entry) => ({ shelf, entry, key: keyOf(shelf, entry) })));
  const current = rows.find(({ key }) => key === chosen) ?? rows[0];
  const start = (shelf: Shelf, entry: FoundEntry) =>
    document !== undefined && void instantiate(document, shelf, entry).catch(announceError);

  return (
    <div className="pane catalog">
      <div className="pane-bar">
        <SearchField label="Search the catalogs" value={query} onChange={setQuery} />
        <span className="spacer" />
        <ActionButton id="catalog.add" text="File the selection…" quiet />
        <Button quiet icon={Plus} onClick={() => openDialog(<NewCatalogDialog />)}>
          New catalog…
        </Button>
        <Button quiet icon={FolderOpen} onClick={() => void addFromDisk().catch(announceError)}>
          Add from disk…
        </Button>
      </div>
      <div className="catalog-body">
        <nav aria-label="Catalog entries">
          {shelves
            .filter(({ entries }) => entries.length > 0 || query.trim() === '')
            .map((shelf) => (
              <div key={shelf.key} role="group" aria-label={shelf.name}>
                <h3 title={shelf.file}>
                  {shelf.isCatalog ? <LibraryBig /> : <FileText />}
                  <span className="clipped">{shelf.name}</span>
                </h3>
                {shelf.entries.length === 0 && (
                  <p className={shelf.refusal ? 'catalog-refusal' : 'muted'}>
                    {shelf.refusal ?? 'Nothing is filed here yet.'}
                  </p>
                )}
                {shelf.entries.map((entry, i) => (
                  <Fragment key={entry.name}>
                    {shelf.isCatalog && entry.family !== shelf.entries[i - 1]?.family && (
                      <h4 className="muted clipped">{entry.family}</h4>
                    )}
                    <button
                      type="button"
                      aria-current={keyOf(shelf, entry) === current?.key}
                      onFocus={() => choose(keyOf(shelf, entry))}
                      onClick={({ detail }) => (detail === 1 ? choose(keyOf(shelf, entry)) : start(shelf, entry))}
                    >
                      <EntryIcon entry={entry} />
                      <span className="clipped">{entry.name}</span>
                    </button>
                  </Fragment>
                ))}
              </div>
            ))}
        </nav>
        {current ? (
          <EntryPreview
            entry={current.entry}
            buttons={
              <>
                {current.shelf.isCatalog && (
                  <IconButton
                    icon={Trash2}
                    label="Remove from the catalog"
                    onClick={() => void remove(current.shelf, current.entry).catch(announceError)}
                  />
                )}
                <Button primary disabled={document === undefined} onClick={() => start(current.shelf, current.entry)}>
                  Instantiate
                </Button>
              </>
            }
          />
        ) : (
          isProvided && (
            <EmptyState icon={BookPlus} title={query ? 'Nothing matches' : 'No entries yet'}>
              {query
                ? 'Names, families, keywords and descriptions are searched.'
                : 'Select a template, a relation or an action in the tree, and file it.'}
            </EmptyState>
          )
        )}
      </div>
    </div>
  );
}
