import { Axis3d, FileInput, Minus, MousePointerClick, Network, Square } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { TypeEntry } from '../../automation/generative/types/type-entry.ts';
import type { GenerativeDraft } from '../../worker/generative/views.ts';
import { replace } from '../editor/monaco/code-editor.ts';
import type { CodeEditor } from '../editor/monaco/code-editor.ts';
import { underline } from '../editor/monaco/underline.ts';
import { ProblemList } from '../editor/problem-list.tsx';
import type { ListedProblem } from '../editor/problem-list.tsx';
import type { SidePanel } from '../editor/side/side-strip.tsx';
import { SideStrip } from '../editor/side/side-strip.tsx';
import { useScriptEditor } from '../editor/use-script-editor.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { FilePanel } from './file-panel.tsx';
import './generative.css';
import { GENERATIVE, wordsOf } from './language.ts';
import { ObjectBrowser } from './object-browser.tsx';
import { skeletonOf } from './skeleton.ts';
import { importsOf } from './suggestions.ts';
import type { Getting, useGetting } from './use-getting.ts';
import { useSettledQuery } from './use-settled-query.ts';

interface GenerativeEditorProps {
  draft: GenerativeDraft;
  /** The text is the document's and no draft, so the editor follows it through undo. */
  settled: boolean;
  shown: boolean;
  placeholder: string;
  /** In place of those that trying the draft would find. */
  knownProblems?: readonly ListedProblem[];
  picking: ReturnType<typeof useGetting>;
  panels?: readonly SidePanel[];
  onChange: (text: string) => void;
}

const SUBJECT = { kind: 'macro' };
const FILES = 'Insert file path';
const GETS: readonly { label: string; icon: LucideIcon; prompt: string; element?: Getting['element'] }[] = [
  { label: 'Get edge', icon: Minus, prompt: 'Click an edge of the part.', element: 'Edge' },
  { label: 'Get surface', icon: Square, prompt: 'Click a face of the part.', element: 'Face' },
  { label: 'Get axis', icon: Axis3d, prompt: 'Click a round face or an edge of the part.', element: 'Axis' },
  { label: 'Get feature', icon: MousePointerClick, prompt: 'Click an object in the tree or the part.' },
];

const write = (code: CodeEditor | undefined, text: string) => code && replace(code, code.getSelection(), text);

function insertSkeleton(code: CodeEditor, type: TypeEntry, inLoop: boolean): void {
  const line = code.getModel()!.getLineContent(code.getPosition()!.lineNumber);
  const indent = /^\s*/.exec(line)![0];
  const text = `${line.trim() === '' ? '' : '\n'}${skeletonOf(type, code.getValue(), inLoop)}`;
  const lines = text.replaceAll('\n', `\n${indent}`);
  // The caret goes to the first thing that is left to fill in.
  const gap = lines.search(/(?<=\()\)|(?<= );/);
  const model = code.getModel()!;
  const start = model.getOffsetAt(code.getSelection()!.getStartPosition());
  write(code, lines);
  if (gap >= 0) code.setPosition(model.getPositionAt(start + gap));
}

/** Monaco on a generative script, with its problems, the object browser and the Get commands. */
export function GenerativeEditor(props: GenerativeEditorProps) {
  const { draft, settled, shown, placeholder, knownProblems, picking, panels = [], onChange } = props;
  const { body: value, loop } = draft;
  const { attach, code, goTo } = useScriptEditor(
    { subject: SUBJECT, text: value, settled, shown, onChange },
    { placeholder, language: GENERATIVE, autoIndent: 'full' },
  );
  const [open, setOpen] = useState(panels[0]?.title);
  const packages = useSettledQuery('generativeTypes', shown ? { imports: importsOf(value) } : undefined);
  const found = useSettledQuery('generativeProblems', shown && !knownProblems ? draft : undefined);
  const problems = knownProblems ?? found;

  function get({ prompt, element }: (typeof GETS)[number]) {
    if (element) return picking.start({ prompt, element, take: (text) => write(code, text) });
    const take = (id: string) =>
      void engine.query('scriptPath', { id }).then((path) => write(code, path), announceError);
    picking.start({ prompt, take });
  }

  const runCommand = useEffectEvent((index: number) => (GETS[index] ? get(GETS[index]) : setOpen(FILES)));
  useEffect(() => {
    const actions = [...GETS.map(({ label }) => label), FILES].map((label, index) =>
      code?.addAction({
        id: label,
        label,
        contextMenuGroupId: '0_get',
        contextMenuOrder: index,
        run: () => runCommand(index),
      }),
    );
    return () => actions.forEach((action) => action?.dispose());
  }, [code]);

  useEffect(() => {
    const model = code?.getModel();
    const names = loop?.inputs.map(({ name }) => name) ?? [];
    if (model) wordsOf.set(model, { types: packages?.flatMap(({ types }) => types) ?? [], names });
  }, [code, packages, loop]);

  useEffect(() => code && underline(code, GENERATIVE, problems ?? []), [code, problems]);

  const browser = <ObjectBrowser packages={packages} onInsert={(type) => code && insertSkeleton(code, type, !!loop)} />;
  const all: SidePanel[] = [
    ...panels.map((panel) => ({ ...panel, narrow: true })),
    { title: 'Object browser', icon: Network, content: browser },
    {
      title: FILES,
      icon: FileInput,
      narrow: true,
      content: <FilePanel onInsert={(file) => write(code, `"${file}"`)} />,
    },
  ];
  const { getting, start } = picking;
  return (
    <div className="editor-columns">
      <div className="pane">
        <div className="side-bar generative-gets" role="group" aria-label="Pick into the script">
          {getting ? (
            <>
              <span role="status" className="clipped generative-note generative-prompt">
                {getting.prompt}
              </span>
              <Button onClick={() => start(undefined)}>Cancel</Button>
            </>
          ) : (
            GETS.map((own) => (
              <Button key={own.label} icon={own.icon} onClick={() => get(own)}>
                {own.label}
              </Button>
            ))
          )}
        </div>
        <div ref={attach} className="script-editor" />
        <ProblemList problems={problems ?? []} onGoTo={goTo} />
      </div>
      <SideStrip panels={all} open={open} onOpen={setOpen} />
    </div>
  );
}
