import { BookOpen, ListIndentIncrease, Network } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CatalogueEntry } from '../../../worker/editor/catalogue.ts';
import { showKeys } from '../../actions/keys.ts';
import { IconButton } from '../../widgets/button.tsx';
import { replace } from '../monaco/code-editor.ts';
import type { CodeEditor } from '../monaco/code-editor.ts';
import { DictionaryPanel } from './dictionary-panel.tsx';
import './side.css';
import { TypesPanel } from './types-panel.tsx';

export interface SidePanel {
  /** Also its key. */
  readonly title: string;
  readonly icon: LucideIcon;
  readonly content: ReactNode;
}

export interface SideChoice {
  /** The title of the panel on show. */
  readonly open: string | undefined;
  readonly onOpen: (title: string | undefined) => void;
  /** Those besides the dictionary and the type browser. */
  readonly panels?: readonly SidePanel[];
}

/** A member gets the full stop that joins it to the object before the caret. */
function insertEntry(code: CodeEditor, { insert, closing, member }: CatalogueEntry) {
  const [range, model] = [code.getSelection(), code.getModel()];
  if (!range || !model) return;
  const before = model.getLineContent(range.startLineNumber).slice(0, range.startColumn - 1);
  const joint = member && /[\p{L}\p{N}_)\]`'"]$/u.test(before) ? '.' : '';
  replace(code, range, joint + insert, closing);
  if (closing) code.trigger('knurl', 'editor.action.triggerParameterHints', undefined);
}

/** The strip of buttons at the right of an editor, and the panel that one of them has opened. */
export function SidePanels({ code, open, onOpen, panels = [] }: SideChoice & { code: CodeEditor | undefined }) {
  const insert = (entry: CatalogueEntry) => code && insertEntry(code, entry);
  const all: SidePanel[] = [
    { title: 'Dictionary', icon: BookOpen, content: <DictionaryPanel onInsert={insert} /> },
    { title: 'Types', icon: Network, content: <TypesPanel onInsert={insert} /> },
    ...panels,
  ];
  const current = all.find(({ title }) => title === open);
  return (
    <>
      {current && (
        <section key={current.title} className="side-panel" aria-label={current.title}>
          {current.content}
        </section>
      )}
      <div className="side-strip" role="group" aria-label="Tools of the editor">
        {all.map(({ title, icon }) => (
          <IconButton
            key={title}
            icon={icon}
            label={title}
            aria-pressed={title === open}
            onClick={() => onOpen(title === open ? undefined : title)}
          />
        ))}
        <IconButton
          icon={ListIndentIncrease}
          label="Format"
          keys={showKeys('Shift+Alt+F')}
          onClick={() => {
            code?.focus();
            code?.trigger('knurl', 'editor.action.formatDocument', undefined);
          }}
        />
      </div>
    </>
  );
}
