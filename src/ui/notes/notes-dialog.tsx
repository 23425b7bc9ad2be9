import { useState } from 'react';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { useView } from '../engine/use-view.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { UrlLink } from './url-link.tsx';

export function NotesDialog() {
  const [search, setSearch] = useState('');
  const notes = useView('notes', { search });
  const more = notes ? notes.total - notes.first.length : 0;
  return (
    <Dialog
      title="Comments and URLs"
      description="All that this document holds. Choose a name to go to it."
      onClose={closeDialog}
    >
      <div className="notes">
        <SearchField label="Search comments and URLs" value={search} onChange={setSearch} />
        <ul>
          {notes?.first.map(({ node, comment, urls }) => (
            <li key={node.id}>
              <div onClick={closeDialog}>
                <NodeLink node={node} />
              </div>
              {comment && <p>{comment}</p>}
              {urls.map((link, index) => (
                <UrlLink key={index} link={link} />
              ))}
            </li>
          ))}
        </ul>
        {notes?.total === 0 && (
          <p className="muted">
            {search ? 'Nothing matches.' : 'There are none yet. Add them in the properties of a parameter or relation.'}
          </p>
        )}
      </div>
      <div className="dialog-buttons">
        <span className="muted spacer">{more > 0 && `${more.toLocaleString('en')} more match.`}</span>
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
