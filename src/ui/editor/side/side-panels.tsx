import { BookOpen, ListIndentIncrease, Network } from 'lucide-react';
import type { CatalogueEntry } from '../../../worker/editor/catalogue.ts';
import { showKeys } from '../../actions/keys.ts';
import { IconButton } from '../../widgets/button.tsx';
import { replace } from '../monaco/code-editor.ts';
import type { CodeEditor } from '../monaco/code-editor.ts';
import { DictionaryPanel } from './dictionary-panel.tsx';
import { SideStrip } from './side-strip.tsx';
import type { SidePanel } from './side-strip.tsx';
import { TypesPanel } from './types-panel.tsx';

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

/** What stands beside an EKL editor. */
export function SidePanels({ code, open, onOpen, panels = [] }: SideChoice & { code: CodeEditor | undefined }) {
  const insert = (entry: CatalogueEntry) => code && insertEntry(code, entry);
  const all: SidePanel[] = [
    { title: 'Dictionary', icon: BookOpen, content: <DictionaryPanel onInsert={insert} /> },
    { title: 'Types', icon: Network, content: <TypesPanel onInsert={insert} /> },
    ...panels,
  ];
  return (
    <SideStrip panels={all} open={open} onOpen={onOpen}>
      <IconButton
        icon={ListIndentIncrease}
        label="Format"
        keys={showKeys('Shift+Alt+F')}
        onClick={() => {
          code?.focus();
          code?.trigger('knurl', 'editor.action.formatDocument', undefined);
        }}
      />
    </SideStrip>
  );
}
