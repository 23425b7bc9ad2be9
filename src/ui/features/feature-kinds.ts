import { Box, Cone, Cylinder, SquaresIntersect, SquaresSubtract, SquaresUnite, Torus } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { Submenu } from '../actions/action.ts';
import * as icons from './feature-icons.ts';

export const BODIES: Submenu = { label: 'Bodies', icon: SquaresUnite };

export interface FeatureKind {
  readonly type: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly submenu: Submenu;
  /** It has a button of its own on the toolbar. */
  readonly prominent?: boolean;
}

const family = (submenu: Submenu, ...kinds: [type: string, label: string, icon: LucideIcon, prominent?: boolean][]) =>
  kinds.map(([type, label, icon, prominent]): FeatureKind => ({ type, label, icon, submenu, prominent }));

export const HOLE_KINDS = family(
  { label: 'Holes', icon: icons.HolesIcon },
  ['SimpleHole', 'Simple hole', icons.SimpleHoleIcon],
  ['TaperedHole', 'Tapered hole', icons.TaperedHoleIcon],
  ['CounterboredHole', 'Counterbored hole', icons.CounterboredHoleIcon],
  ['CountersunkHole', 'Countersunk hole', icons.CountersunkHoleIcon],
  ['CounterdrilledHole', 'Counterdrilled hole', icons.CounterdrilledHoleIcon],
);

/** Menus are there before the engine is, so they name the types of `feature.types` themselves. */
export const FEATURE_KINDS: readonly FeatureKind[] = [
  ...family(
    { label: 'From a sketch', icon: icons.PadIcon },
    ['Pad', 'Pad', icons.PadIcon, true],
    ['Pocket', 'Pocket', icons.PocketIcon, true],
    ['Shaft', 'Shaft', icons.ShaftIcon, true],
    ['Groove', 'Groove', icons.GrooveIcon, true],
  ),
  ...family(
    { label: 'Primitives', icon: Box },
    ['Box', 'Box', Box],
    ['Cylinder', 'Cylinder', Cylinder],
    ['Cone', 'Cone', Cone],
    ['Sphere', 'Sphere', icons.SphereIcon],
    ['Torus', 'Torus', Torus],
  ),
  ...HOLE_KINDS,
  ...family(
    { label: 'Dress-up', icon: icons.FilletIcon },
    ['ConstantEdgeFillet', 'Fillet', icons.FilletIcon],
    ['Chamfer', 'Chamfer', icons.ChamferIcon],
    ['Draft', 'Draft', icons.DraftIcon],
    ['Shell', 'Shell', icons.ShellIcon],
    ['Thickness', 'Thickness', icons.ThicknessIcon],
  ),
  ...family(
    { label: 'Repetition', icon: icons.PatternIcon },
    ['Pattern', 'Rectangular pattern', icons.PatternIcon],
    ['CircPattern', 'Circular pattern', icons.CircularPatternIcon],
    ['Mirror', 'Mirror', icons.MirrorIcon],
  ),
  ...family(
    { label: 'From a surface', icon: icons.ThickSurfaceIcon },
    ['ThickSurface', 'Thick surface', icons.ThickSurfaceIcon],
    ['CloseSurface', 'Close surface', icons.CloseSurfaceIcon],
    ['Split', 'Split', icons.SplitIcon],
  ),
  ...family(
    BODIES,
    ['Union', 'Union', SquaresUnite],
    ['Cut', 'Cut', SquaresSubtract],
    ['Intersection', 'Intersection', SquaresIntersect],
  ),
];
