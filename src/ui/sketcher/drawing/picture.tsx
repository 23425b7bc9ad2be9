import { TextField } from '../../widgets/text-field.tsx';
import { isDimension } from '../editing/draft.ts';
import { sizeLastCurve } from '../editing/entering.ts';
import { isShapeTool } from '../editing/shapes.ts';
import { itemAt } from '../editing/under-pointer.ts';
import type { OpenState } from '../editing/under-pointer.ts';
import { inTurn } from '../in-turn.ts';
import type { Camera } from '../plane/camera.ts';
import type { Annotations } from './annotations.ts';
import { Background } from './background.tsx';
import { DimensionLabel, fieldStyle, leaveField, Lines } from './dimensions.tsx';
import { Elements, Outline } from './elements.tsx';
import type { Emphasis } from './elements.tsx';
import { Glyphs } from './glyphs.tsx';
import { Preview } from './preview.tsx';

/** A constraint that is pointed at, selected or in conflict also marks its elements. */
function emphasisIn(state: OpenState): (id: string) => Emphasis {
  const { sketch, selected, pointer, tool, drag } = state;
  const withElements = (ids: readonly string[]) =>
    new Set([...ids, ...sketch.constraints.flatMap(({ id, of }) => (ids.includes(id) ? of : []))]);
  const pointedAt = pointer && !drag && !isShapeTool(tool) ? itemAt(state, pointer) : undefined;
  const hovered = withElements([...selected, ...(pointedAt === undefined ? [] : [pointedAt])]);
  const faulty = withElements(sketch.failure?.constraints ?? []);
  return (id) =>
    selected.includes(id) ? 'selected' : hovered.has(id) ? 'hovered' : faulty.has(id) ? 'faulty' : undefined;
}

export function Picture({
  state,
  camera,
  annotations,
}: {
  state: OpenState;
  camera: Camera;
  annotations: Annotations;
}) {
  const { sketch, backdrop, editing, showsGlyphs, typingAt, unsized } = state;
  const { elements, figure, dimensions, glyphs } = annotations;
  const faulty = sketch.failure?.constraints ?? [];
  const emphasisOf = emphasisIn(state);
  const isShown = ({ id, of }: { id: string; of: readonly string[] }) =>
    showsGlyphs || faulty.includes(id) || [id, ...of].some((one) => state.selected.includes(one));
  return (
    <>
      <svg aria-hidden>
        <Background {...{ camera, backdrop }} unit={sketch.unit} display={sketch.display} />
        <Outline {...{ camera, elements, figure }} />
        {dimensions.map((lines) => (
          <Lines key={lines.id} {...{ camera, lines }} emphasis={emphasisOf(lines.id)} />
        ))}
        <Elements {...{ camera, elements, figure, emphasisOf }} loose={sketch.loose ?? elements.map(({ id }) => id)} />
      </svg>
      <Glyphs
        {...{ camera, figure, faulty, emphasisOf }}
        glyphs={glyphs.filter(({ constraint }) => isShown(constraint))}
      />
      {sketch.constraints.filter(isDimension).map(({ id, kind }) => {
        const at = dimensions.find((one) => one.id === id)?.label;
        const dimension = sketch.dimensions.find((one) => one.id === id);
        const marks = { isEditing: id === editing, isFaulty: faulty.includes(id), emphasis: emphasisOf(id) };
        return at && dimension && <DimensionLabel key={id} {...{ camera, at, kind, dimension }} {...marks} />;
      })}
      <Preview {...{ state, camera }} />
      {typingAt && (
        <div className="sketch-field" style={fieldStyle(camera, typingAt)}>
          <TextField
            label={`Size of ${unsized[0] ?? 'the curve'}`}
            value=""
            autoFocus
            onCommit={(text) => inTurn(() => sizeLastCurve(text))}
            onDone={() => leaveField({ typingAt: undefined })}
          />
        </div>
      )}
    </>
  );
}
