/** What follows the pointer: the shape or dimension that a click would make, where it snaps, and the box of a selection. */
import { ANGLE, LENGTH } from '../../../units/number-type.ts';
import { showQuantity } from '../../../units/show.ts';
import { isShapeTool } from '../editing/shapes.ts';
import { dimensionAt, snapAt, withShape } from '../editing/under-pointer.ts';
import type { OpenState } from '../editing/under-pointer.ts';
import { toScreen } from '../plane/camera.ts';
import type { Camera } from '../plane/camera.ts';
import { figureOf, lineBetween } from '../plane/figure.ts';
import type { Curve } from '../plane/figure.ts';
import { cornersOf } from '../plane/hit-test.ts';
import type { Snap } from '../plane/snapping.ts';
import { gap, TURN } from '../plane/vector.ts';
import type { Pointer } from '../sketcher-state.ts';
import { TOOLS } from '../tools.ts';
import { labelText, Lines } from './dimensions.tsx';
import { curvePath, polylinePath, styleAt } from './paths.ts';

interface PreviewProps {
  state: OpenState;
  camera: Camera;
}

const showLength = ({ sketch }: OpenState, length: number) =>
  showQuantity(length, LENGTH, { ...sketch.display, decimals: Math.min(sketch.display.decimals, 3) });

function sizeOf(state: OpenState, curve: Curve): string {
  if (curve.kind === 'line') return showLength(state, gap(curve.from, curve.to));
  const isCircle = curve.sweep === TURN;
  return labelText(isCircle ? 'diameter' : 'radius', showLength(state, curve.radius * (isCircle ? 2 : 1)));
}

function SnapMark({
  state,
  camera,
  snap,
  text,
  tangent,
}: PreviewProps & { snap: Snap; text?: string; tangent?: boolean }) {
  const { at, hints, point, onPart } = snap;
  const [x, y] = toScreen(camera, at);
  const figure = figureOf(state.sketch.elements);
  const kinds = new Set([
    ...(point ? ['coincident' as const] : []),
    ...(tangent ? ['tangent' as const] : []),
    ...hints.map(({ kind }) => kind),
  ]);
  const guides = hints.flatMap(({ kind, to }) => {
    const shape = to === undefined ? undefined : figure.get(to);
    if (!shape) return [];
    return shape.kind !== 'point' ? shape : kind === 'coincident' ? [] : lineBetween(shape.at, at);
  });
  const isHeld = point !== undefined || onPart === true || hints.some(({ on }) => on === 'point');
  return (
    <>
      <svg aria-hidden>
        <path className="sketch-guide" d={guides.map((guide) => curvePath(camera, guide)).join('')} />
        {isHeld ? (
          <rect className="sketch-snap" x={x - 5} y={y - 5} width={10} height={10} />
        ) : (
          <circle className="sketch-snap" cx={x} cy={y} r={2} />
        )}
      </svg>
      <div className="sketch-readout" style={{ left: x, top: y }} data-flipped={x > camera.width - 190}>
        {[...kinds].map((kind) => {
          const { icon: Icon, label } = TOOLS[kind];
          return <Icon key={kind} role="img" aria-hidden={false} aria-label={label} />;
        })}
        {text ?? at.map((part) => showLength(state, part)).join(', ')}
      </div>
    </>
  );
}

function ShapePreview({ state, camera, pointer }: PreviewProps & { pointer: Pointer }) {
  const { tool, clicks, sketch, construction } = state;
  if (!isShapeTool(tool)) return undefined;
  const snap = snapAt(state, pointer);
  const shape = withShape(state, tool, [...clicks, snap], pointer.pixel);
  const figure = figureOf(shape?.draft.elements ?? []);
  const curvesOf = (ids: readonly string[]) =>
    ids.flatMap((id) => figure.get(id) ?? []).filter((one) => one.kind !== 'point');
  const added = shape?.draft.elements.slice(sketch.elements.length).filter((one) => one.kind !== 'point') ?? [];
  const chord = tool === 'arc' && !shape && clicks[0] ? [lineBetween(clicks[0].at, (clicks[1] ?? snap).at)] : [];
  const path = (curves: readonly Curve[]) => curves.map((curve) => curvePath(camera, curve)).join('');
  const idsOf = (dashed: boolean) =>
    added.filter((one) => (one.construction ?? construction) === dashed).map(({ id }) => id);
  const sizes = curvesOf(shape?.curves ?? []).map((curve) => sizeOf(state, curve));
  const tangent = shape?.draft.guesses.some(({ kind }) => kind === 'tangent');
  return (
    <>
      <svg aria-hidden>
        <path className="sketch-curve" data-loose d={path(curvesOf(idsOf(false)))} />
        <path
          className="sketch-curve"
          data-loose
          data-role="construction"
          d={path([...curvesOf(idsOf(true)), ...chord])}
        />
        {clicks.map(({ at }, index) => {
          const [cx, cy] = toScreen(camera, at);
          return <circle key={index} className="sketch-point" data-loose {...{ cx, cy }} r={2.75} />;
        })}
      </svg>
      <SnapMark {...{ state, camera, snap, tangent }} text={sizes.join(' × ') || undefined} />
    </>
  );
}

function DimensionPreview({ state, camera, pointer }: PreviewProps & { pointer: Pointer }) {
  const found = dimensionAt(state, pointer);
  if (!found) return undefined;
  const {
    gauge: { kind },
    span,
  } = found;
  return (
    <>
      <svg aria-hidden>
        <Lines camera={camera} lines={span.lines(pointer.at, camera.pixel)} />
      </svg>
      <div className="sketch-label" data-preview style={styleAt(camera, pointer.at)}>
        <span>{labelText(kind, showQuantity(span.size, kind === 'angle' ? ANGLE : LENGTH, state.sketch.display))}</span>
      </div>
    </>
  );
}

export function Preview({ state, camera }: PreviewProps) {
  const { drag, pointer, tool, typingAt } = state;
  if (drag?.of === 'box') {
    return (
      <svg aria-hidden>
        <path
          className="sketch-box"
          data-crossing={drag.to[0] < drag.from[0]}
          d={`${polylinePath(camera, cornersOf(drag.from, drag.to))}Z`}
        />
      </svg>
    );
  }
  if (drag) return drag.of === 'elements' && drag.snap && <SnapMark {...{ state, camera }} snap={drag.snap} />;
  if (!pointer || typingAt) return undefined;
  return tool === 'dimension' || tool === 'radius' ? (
    <DimensionPreview {...{ state, camera, pointer }} />
  ) : (
    <ShapePreview {...{ state, camera, pointer }} />
  );
}
