import { useState } from 'react';
import type { HelpLanguage, HelpTopic } from '../../worker/help/views.ts';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { EntryBrowser } from '../editor/side/entry-browser.tsx';
import '../editor/side/side.css';
import { useView } from '../engine/use-view.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { Select } from '../widgets/select.tsx';
import './help.css';

const LANGUAGES: { value: HelpLanguage; label: string }[] = [
  { value: 'ekl', label: 'EKL' },
  { value: 'catscript', label: 'CATScript' },
  { value: 'generative', label: 'Generative' },
];

export default function LanguageDialog({ first }: { first: HelpTopic }) {
  const [topic, setTopic] = useState(first);
  const entries = useView('helpEntries', topic);
  return (
    <Dialog
      title="Functions and keywords"
      description="In a script or a formula, F1 opens this on the word at the caret."
      onClose={closeDialog}
    >
      <div className="help-body language-help" data-keeps-drafts>
        <EntryBrowser label="Entries" entries={entries}>
          <SearchField
            label="Search the help"
            value={topic.name}
            onChange={(name) => setTopic({ language: topic.language, name })}
          />
          <Select
            label="Language"
            value={topic.language}
            options={LANGUAGES}
            onChange={(language) => setTopic({ language, name: topic.name })}
          />
        </EntryBrowser>
      </div>
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
