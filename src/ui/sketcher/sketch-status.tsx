import { CircleCheck, Eye, EyeOff, Move, Scan } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import { MessageIcon } from '../messages/message-icon.tsx';
import { fitView } from '../viewport/views.ts';
import { IconButton } from '../widgets/button.tsx';
import { chooseTool, setSelected } from './editing/commands.ts';
import { CONSTRAINTS, isConstraintTool } from './editing/constraining.ts';
import { isShapeTool, SHAPES } from './editing/shapes.ts';
import type { OpenState } from './editing/under-pointer.ts';
import { enqueue } from './in-turn.ts';
import { focusSurface, useSketcher } from './sketcher-state.ts';

function promptFor({ tool, clicks, selected, unsized }: OpenState): string {
  if (isShapeTool(tool))
    return unsized[0] ? `Draw on, or type the size of ${unsized[0]}.` : (SHAPES[tool].prompts[clicks.length] ?? '');
  if (isConstraintTool(tool)) return `Pick ${CONSTRAINTS[tool].needs}.`;
  if (tool === 'select')
    return selected.length > 0 ? `Selected: ${selected.join(', ')}` : 'Click to select, or drag what is free.';
  if (selected.length === 0) return tool === 'radius' ? 'Pick a circle or an arc.' : 'Pick what to dimension.';
  return selected.length === 1
    ? 'Click to place the dimension, or pick a second element.'
    : 'Click to place the dimension.';
}

function Freedom({ freedom, isEmpty }: { freedom?: number; isEmpty: boolean }) {
  if (freedom === undefined)
    return (
      <>
        <MessageIcon kind="error" /> Not solved
      </>
    );
  if (isEmpty) return 'Empty';
  if (freedom === 0)
    return (
      <>
        <CircleCheck data-tone="ok" /> Fully constrained
      </>
    );
  return (
    <>
      <Move /> {counted(freedom, 'degree')} of freedom
    </>
  );
}

interface FindingProps {
  kind: 'error' | 'warning' | 'info';
  /** Ids that select what they name, where they stand in the text. */
  about?: readonly string[];
  text: string;
}

function Finding({ kind, about = [], text }: FindingProps) {
  function choose(id: string) {
    enqueue(() => chooseTool('select').then(() => setSelected([id])));
    focusSurface();
  }
  return (
    <div className="sketch-finding" data-kind={kind} role={kind === 'error' ? 'alert' : 'note'}>
      <MessageIcon kind={kind} />
      <p>
        {text.split(/([^\s,;]+)/).map((word, index) =>
          about.includes(word) ? (
            <button key={index} type="button" onClick={() => choose(word)}>
              {word}
            </button>
          ) : (
            word
          ),
        )}
      </p>
    </div>
  );
}

/** How the sketch stands, and what to do next. */
export function SketchStatus({ state }: { state: OpenState }) {
  const { sketch, backdrop, notice, showsGlyphs, clicks } = state;
  const { node, freedom, failure, redundant, outlineProblem, elements } = sketch;
  const hasOutline = elements.some((element) => element.kind !== 'point' && !element.construction);
  return (
    <div className="sketch-foot">
      <div className="sketch-findings">
        {backdrop?.problem && <Finding kind="error" text={backdrop.problem} />}
        {failure && <Finding kind="error" about={failure.constraints} text={failure.message} />}
        {redundant.length > 0 && (
          <Finding
            kind="info"
            about={redundant}
            text={`Other constraints already say the same as ${redundant.join(', ')}`}
          />
        )}
        {outlineProblem && hasOutline && !failure && clicks.length === 0 && (
          <Finding
            kind="warning"
            about={elements.filter(({ kind }) => kind !== 'point').map(({ id }) => id)}
            text={outlineProblem}
          />
        )}
      </div>
      <div className="sketch-status">
        <strong className="clipped">{node.name}</strong>
        <span role="status" aria-label="Freedom">
          <Freedom freedom={freedom} isEmpty={elements.length === 0} />
        </span>
        <span role="status" aria-label="Next step" className="clipped spacer" data-refused={notice !== undefined}>
          {notice ?? promptFor(state)}
        </span>
        <IconButton
          icon={showsGlyphs ? Eye : EyeOff}
          label={showsGlyphs ? 'Hide constraints' : 'Show constraints'}
          onClick={() => useSketcher.setState({ showsGlyphs: !showsGlyphs })}
        />
        <IconButton icon={Scan} label="Fit the sketch" keys="F" onClick={() => fitView()} />
      </div>
    </div>
  );
}
