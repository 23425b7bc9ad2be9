/** In metres. docs/surfaces.md states them to users. */

/** Things closer than this meet: the ends of joined curves, the edges of joined surfaces, crossing curves. */
export const MEETING = 1e-6;
/** How far a computed curve may stray from the true one. */
export const CURVE_FIT = 1e-8;
/** The same for a swept or guided surface, and for a parallel that follows a law. */
export const SURFACE_FIT = 1e-7;
/** How far the edge of a fill that is not flat may stray from its boundary, and a parallel from a law with a kink. */
export const FILL_FIT = 1e-5;
/** In radians: a smaller turn between two pieces of a curve is no corner. */
export const KINK = 1e-4;
