import { create } from 'zustand';

export type Direction = readonly [x: number, y: number, z: number];

/** Where the camera stands, seen from the part. Z is up. */
export const STANDARD_VIEWS = {
  Isometric: [1, -1, 1],
  Front: [0, -1, 0],
  Back: [0, 1, 0],
  Left: [-1, 0, 0],
  Right: [1, 0, 0],
  Top: [0, 0, 1],
  Bottom: [0, 0, -1],
} as const satisfies Record<string, Direction>;

/** Carries requests to the camera, which is loaded later than the actions that make them. */
export const cameraRequests = create<{ from?: Direction }>(() => ({}));

/** Fits the part into the viewport, from a new direction if one is given. */
export function fitView(from?: Direction): void {
  cameraRequests.setState({ from });
}
