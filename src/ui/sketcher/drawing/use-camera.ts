import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { RefObject } from 'react';
import { cameraRequests } from '../../viewport/views.ts';
import { isDimension } from '../editing/draft.ts';
import type { OpenState } from '../editing/under-pointer.ts';
import { boundsOf, fitted, toScreen } from '../plane/camera.ts';
import type { Camera, Size } from '../plane/camera.ts';
import { spanOf } from '../plane/dimension-lines.ts';
import { figureOf, isFrame, samplesOf } from '../plane/figure.ts';
import { plus } from '../plane/vector.ts';
import type { Point2 } from '../plane/vector.ts';

/** The drawing with its labels and the origin, or else the part. */
function extentOf(sketch: OpenState['sketch'], backdrop: OpenState['backdrop']): Point2[] {
  const figure = figureOf(sketch.elements);
  const drawn = [...figure].flatMap(([id, shape]) => (isFrame(id) ? [] : samplesOf(shape)));
  const labels = sketch.constraints.filter(isDimension).flatMap((gauge) => {
    const [offset, span] = [sketch.dimensions.find(({ id }) => id === gauge.id)?.labelOffset, spanOf(figure, gauge)];
    return offset && span ? [plus(span.anchor, offset)] : [];
  });
  return [[0, 0], ...labels, ...(drawn.length > 0 ? drawn : (backdrop?.edges.flat() ?? []))];
}

const valuesOf = ({ dimensions }: OpenState['sketch']) => dimensions.map(({ value }) => value.exact).join();

const isInView = (camera: Camera, sketch: OpenState['sketch']) =>
  extentOf(sketch, undefined).every((at) => {
    const [x, y] = toScreen(camera, at);
    return x >= 0 && x <= camera.width && y >= 0 && y <= camera.height;
  });

/** It keeps the sketch fitted until it is set, and again after Fit or once a new value has taken the sketch out of view. */
export function useCamera(surface: RefObject<HTMLElement | null>, { sketch, backdrop }: OpenState) {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const [held, setCamera] = useState<Camera>();
  useEffect(() => cameraRequests.subscribe(() => setCamera(undefined)), []);
  useLayoutEffect(() => {
    const { current: element } = surface;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const { width, height } = element.getBoundingClientRect();
      setSize({ width, height });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [surface]);
  const camera = useMemo(
    () => (held ? { ...held, ...size } : fitted(boundsOf(extentOf(sketch, backdrop)), size)),
    [held, size, sketch, backdrop],
  );
  const [before, setBefore] = useState(sketch);
  if (before !== sketch) {
    setBefore(sketch);
    if (isInView(camera, before) && !isInView(camera, sketch) && valuesOf(before) !== valuesOf(sketch))
      setCamera(undefined);
  }
  return [camera, setCamera] as const;
}
