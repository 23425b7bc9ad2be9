import { useState } from 'react';
import { ACTIONS } from '../actions/all-actions.ts';
import { showKeys } from '../actions/keys.ts';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import './help.css';
import { shortcutGroups } from './shortcuts.ts';

function groupsMatching(search: string) {
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  return shortcutGroups(ACTIONS).flatMap(({ title, shortcuts }) => {
    const matching = shortcuts.filter(({ label, keys }) => {
      const text = [title, label, ...keys.map(showKeys)].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
    return matching.length > 0 ? { title, shortcuts: matching } : [];
  });
}

export default function ShortcutsDialog() {
  const [search, setSearch] = useState('');
  const groups = groupsMatching(search);
  return (
    <Dialog
      title="Keyboard shortcuts"
      description="The keys of a pane need the focus there. While you type, a field keeps most keys for itself."
      onClose={closeDialog}
    >
      <div className="help-bar">
        <SearchField label="Find a shortcut" value={search} onChange={setSearch} />
      </div>
      <div className="help-body shortcuts" role="group" aria-label="Shortcuts" tabIndex={0}>
        {groups.length === 0 && <p className="muted">No shortcut matches.</p>}
        <div>
          {groups.map(({ title, shortcuts }) => (
            <section key={title}>
              <h3>{title}</h3>
              <dl>
                {shortcuts.map(({ label, keys }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>
                      {keys.map((own) => (
                        <kbd key={own}>{showKeys(own)}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
