import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { RefObject } from 'react';
import { cameraRequests } from '../../viewport/views.ts';
import type { OpenState } from '../editing/under-pointer.ts';
import { boundsOf, fitted, toScreen } from '../plane/camera.ts';
import type { Camera, Size } from '../plane/camera.ts';
import { figureOf, isFrame, samplesOf } from '../plane/figure.ts';
import type { Point2 } from '../plane/vector.ts';
import { annotationsOf } from './annotations.ts';

/** In pixels: how far from the edge the middle of a label must be. */
const LABEL_ROOM = 35;

/** The drawing, or else the part, with the origin. */
function extentOf(sketch: OpenState['sketch'], backdrop?: OpenState['backdrop']): Point2[] {
  const drawn = [...figureOf(sketch.elements)].flatMap(([id, shape]) => (isFrame(id) ? [] : samplesOf(shape)));
  return [[0, 0], ...(drawn.length > 0 ? drawn : (backdrop?.edges.flat() ?? []))];
}

const shows = (camera: Camera, places: readonly Point2[], room = 0) =>
  places.every((at) => {
    const [x, y] = toScreen(camera, at);
    return Math.min(x, y, camera.width - x, camera.height - y) >= room;
  });

/** Where labels go depends on the scale, so they are looked at after a first fit. */
function fitAll(sketch: OpenState['sketch'], backdrop: OpenState['backdrop'], size: Size): Camera {
  const extent = extentOf(sketch, backdrop);
  const camera = fitted(boundsOf(extent), size);
  const labels = annotationsOf(sketch, camera.pixel).dimensions.map(({ label }) => label);
  return shows(camera, labels, LABEL_ROOM) ? camera : fitted(boundsOf([...extent, ...labels]), size);
}

const valuesOf = ({ dimensions }: OpenState['sketch']) => dimensions.map(({ value }) => value.exact).join();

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
    () => (held ? { ...held, ...size } : fitAll(sketch, backdrop, size)),
    [held, size, sketch, backdrop],
  );
  const [before, setBefore] = useState(sketch);
  if (before !== sketch) {
    setBefore(sketch);
    if (shows(camera, extentOf(before)) && !shows(camera, extentOf(sketch)) && valuesOf(before) !== valuesOf(sketch))
      setCamera(undefined);
  }
  return [camera, setCamera] as const;
}
