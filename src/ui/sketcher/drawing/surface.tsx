import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import type { MouseEvent, PointerEvent } from 'react';
import { letGo, move, press, release } from '../editing/gestures.ts';
import { isShapeTool } from '../editing/shapes.ts';
import type { OpenState } from '../editing/under-pointer.ts';
import { enqueue, enqueueMove } from '../in-turn.ts';
import { holding, toSketch, zoomed } from '../plane/camera.ts';
import { minus } from '../plane/vector.ts';
import type { Point2 } from '../plane/vector.ts';
import { focusSurface, SURFACE_ID } from '../sketcher-state.ts';
import type { Pointer } from '../sketcher-state.ts';
import { annotationsOf } from './annotations.ts';
import { editDimension } from './dimensions.tsx';
import { Picture } from './picture.tsx';
import { useCamera } from './use-camera.ts';

const ZOOM_PER_PIXEL = 0.0015;
const PIXELS_PER_LINE = 30;

function onScreen(surface: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point2 {
  const { left, top } = surface.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** By place, since a captured pointer's events all go to the surface. */
const constraintAt = ({ clientX, clientY }: MouseEvent) =>
  document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-constraint]')?.dataset.constraint;

/** A refusal's popover is outside the surface, but its events still bubble here. */
const isForControl = ({ target, currentTarget }: MouseEvent) =>
  target instanceof Element &&
  (!currentTarget.contains(target) || target.closest('.sketch-field, .sketch-driver') !== null);

/** Turns the pointer into places of the sketch. The right and middle buttons pan, and the wheel zooms. */
export function Surface({ state }: { state: OpenState }) {
  const surface = useRef<HTMLDivElement>(null);
  const [camera, setCamera] = useCamera(surface, state);
  const annotations = useMemo(
    () => annotationsOf(state.sketch, camera.pixel, state.drag),
    [state.sketch, camera.pixel, state.drag],
  );
  /** The place that is held while panning. */
  const grip = useRef<Point2>(undefined);

  const onWheel = useEffectEvent((event: WheelEvent, element: Element) => {
    event.preventDefault();
    const factor = Math.exp(-event.deltaY * (event.deltaMode === 0 ? 1 : PIXELS_PER_LINE) * ZOOM_PER_PIXEL);
    const about = onScreen(element, event);
    setCamera((held) =>
      zoomed({ ...camera, center: (held ?? camera).center, pixel: (held ?? camera).pixel }, factor, about),
    );
  });
  useEffect(() => {
    const { current: element } = surface;
    if (!element) return;
    const listener = (event: WheelEvent) => onWheel(event, element);
    element.addEventListener('wheel', listener, { passive: false });
    focusSurface();
    return () => element.removeEventListener('wheel', listener);
  }, []);

  function pointerOf(event: PointerEvent): Pointer {
    const constraint = constraintAt(event);
    const dimension = annotations.dimensions.find(({ id }) => id === constraint);
    return {
      at: toSketch(camera, onScreen(event.currentTarget, event)),
      pixel: camera.pixel,
      free: event.shiftKey,
      constraint,
      labelOffset: dimension && minus(dimension.label, dimension.anchor),
    };
  }

  function onPointerDown(event: PointerEvent) {
    if (isForControl(event)) return;
    const pointer = pointerOf(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    setCamera(camera);
    if (event.button === 0) enqueue(() => press(pointer));
    else grip.current = pointer.at;
  }

  function onPointerMove(event: PointerEvent) {
    if (grip.current) return setCamera(holding(camera, grip.current, onScreen(event.currentTarget, event)));
    // Otherwise Delete, after a click on Undo, would be the workbench's and take the whole sketch.
    if (document.activeElement?.matches('body, .toolbar button')) focusSurface();
    const pointer = pointerOf(event);
    enqueueMove(() => move(pointer));
  }

  function onPointerUp(event: PointerEvent) {
    const pointer = pointerOf(event);
    if (!grip.current) enqueue(() => release(pointer));
    grip.current = undefined;
  }

  const { tool, selected, waiting, backdrop } = state;
  return (
    <div
      ref={surface}
      id={SURFACE_ID}
      className="sketch-surface"
      role="application"
      aria-label="Drawing"
      aria-busy={waiting > 0 || !backdrop || camera.width === 0}
      tabIndex={0}
      data-mode={
        isShapeTool(tool) || (tool !== 'select' && selected.length > 0)
          ? 'placing'
          : tool === 'select'
            ? 'selecting'
            : 'picking'
      }
      data-camera={[...camera.center, camera.pixel].join(' ')}
      {...{ onPointerDown, onPointerMove, onPointerUp }}
      onPointerCancel={() => {
        grip.current = undefined;
        enqueue(letGo);
      }}
      onPointerLeave={() => enqueueMove(() => move(undefined))}
      onDoubleClick={(event) => {
        const id = constraintAt(event);
        if (id !== undefined) enqueue(() => editDimension(id));
      }}
      onContextMenu={(event) => !isForControl(event) && event.preventDefault()}
    >
      {camera.width > 0 && <Picture {...{ state, camera, annotations }} />}
    </div>
  );
}
