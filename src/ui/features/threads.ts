/** The first-choice sizes of ISO 261 with their coarse pitches, in mm. */
const COARSE = [
  [2, 0.4],
  [2.5, 0.45],
  [3, 0.5],
  [4, 0.7],
  [5, 0.8],
  [6, 1],
  [8, 1.25],
  [10, 1.5],
  [12, 1.75],
  [16, 2],
  [20, 2.5],
  [24, 3],
  [30, 3.5],
  [36, 4],
] as const;

/** What each size puts into a hole. It is drilled to the nominal diameter less the pitch. */
export const METRIC_THREADS = COARSE.map(([size, pitch]) => ({
  name: `M${size}`,
  texts: { DiameterThread: `${size}mm`, Pitch: `${pitch}mm`, Diameter: `${Number((size - pitch).toFixed(2))}mm` },
}));
