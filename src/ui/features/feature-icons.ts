import { icon, ring } from '../widgets/drawn-icon.ts';

/** A plate in section, with one wall of a hole given from the top down. */
function hole(name: string, ...wall: (readonly [x: number, y: number])[]) {
  const side = (x: (from: number) => number) => `M${x(2)} 4${wall.map(([h, v]) => `L${x(h)} ${v}`).join('')}H${x(2)}z`;
  return icon(
    name,
    side((x) => x),
    side((x) => 24 - x),
  );
}

export const PadIcon = icon(
  'pad',
  'M3 15l9-3.5 9 3.5-9 3.5z',
  'M3 15v3.5l9 3.5 9-3.5V15',
  'M12 14V2',
  'M8.5 5.5L12 2l3.5 3.5',
);
export const PocketIcon = icon('pocket', 'M3 10h4v7h10v-7h4v11H3z', 'M12 2v11', 'M9.5 10.5L12 13l2.5-2.5');
export const ShaftIcon = icon(
  'shaft',
  'M12 2v2M12 8v4M12 20v2',
  'M17 7.5c2.4 .9 4 2.3 4 4 0 2.5-4 4.5-9 4.5s-9-2-9-4.5c0-1.7 1.6-3.1 4-4',
  'M3.5 6L7 7.5 5.8 11',
);
export const GrooveIcon = icon(
  'groove',
  'M5 4h14v5a3 3 0 0 0 0 6v5H5v-5a3 3 0 0 0 0-6z',
  'M12 1.5v5M12 10v4M12 17.5v5',
);
export const SphereIcon = icon('sphere', ring(12, 12, 9.5), 'M2.5 12a9.5 4 0 0 0 19 0');
export const SimpleHoleIcon = hole('simple-hole', [8, 4], [8, 20]);
export const TaperedHoleIcon = hole('tapered-hole', [5.5, 4], [9.5, 20]);
export const CounterboredHoleIcon = hole('counterbored-hole', [5, 4], [5, 11], [9.5, 11], [9.5, 20]);
export const CountersunkHoleIcon = hole('countersunk-hole', [4, 4], [9.5, 10], [9.5, 20]);
export const CounterdrilledHoleIcon = hole('counterdrilled-hole', [5, 4], [5, 10], [9.5, 14], [9.5, 20]);
export const HolesIcon = icon(
  'holes',
  'M5 3h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2',
  ring(12, 12, 4),
);
export const FilletIcon = icon('fillet', 'M4 4h5a11 11 0 0 1 11 11v5H4z');
export const ChamferIcon = icon('chamfer', 'M4 4h7l9 9v7H4z');
export const DraftIcon = icon('draft', 'M8 4h8l5 16H3z', 'M3 4v2M3 10v1');
export const ShellIcon = icon('shell', 'M3 4h4v12h10V4h4v16H3z');
export const ThicknessIcon = icon('thickness', 'M3 14h18v7H3z', 'M3 14V9h18v5', 'M9 5l3-3 3 3');
export const PatternIcon = icon('pattern', ...[5, 12, 19].flatMap((x) => [8, 16].map((y) => ring(x, y, 1.8))));
export const CircularPatternIcon = icon(
  'circular-pattern',
  ...[0, 1, 2, 3, 4, 5].map((i) =>
    ring(12 + 8 * Math.sin((i * Math.PI) / 3), 12 + 8 * Math.cos((i * Math.PI) / 3), 1.8),
  ),
);
export const MirrorIcon = icon('mirror', 'M8 6v12H2z', 'M16 6v12h6z', 'M12 2v4M12 10v4M12 18v4');
export const ThickSurfaceIcon = icon('thick-surface', 'M2 11c7-9 13 5 20-4v6c-7 9-13-5-20 4z');
export const CloseSurfaceIcon = icon(
  'close-surface',
  ring(12, 6, 8, 3),
  'M4 6c3 5 3 8 1 13c3 3 11 3 14 0c-2-5-2-8 1-13',
);
export const SplitIcon = icon('split', 'M5 13.5V21h14V10', 'M1.5 15c8-1 12-6 21-6', 'M5 9V7M5 4V3h2M11 3h2M17 3h2v2');
export const SectionIcon = icon('section', 'M4 4h16v16H4z', 'M4 12l8-8M4 20L20 4M12 20l8-8');
