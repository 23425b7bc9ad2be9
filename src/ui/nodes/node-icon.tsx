import {
  Box,
  Boxes,
  CircleDot,
  Cylinder,
  Diamond,
  Dot,
  Equal,
  Folder,
  FolderCheck,
  FolderCog,
  GitBranch,
  Hash,
  Library,
  List,
  Package,
  Parentheses,
  PencilRuler,
  Play,
  Ruler,
  Sheet,
  ShieldCheck,
  Spline,
  TableCellsSplit,
  SquareFunction,
  ToggleLeft,
  TriangleRight,
  Type,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import './nodes.css';

type Tone = 'shape' | 'relation' | 'plain';

/** By a node's type, or else by its kind. */
const ICONS: Readonly<Record<string, readonly [LucideIcon, Tone]>> = {
  part: [Package, 'shape'],
  body: [Boxes, 'shape'],
  plane: [Diamond, 'plain'],
  sketch: [PencilRuler, 'shape'],
  feature: [Box, 'shape'],
  Pad: [Cylinder, 'shape'],
  SimpleHole: [CircleDot, 'shape'],
  group: [Folder, 'plain'],
  'parameter-set': [Folder, 'plain'],
  parameter: [Hash, 'plain'],
  Length: [Ruler, 'plain'],
  Angle: [TriangleRight, 'plain'],
  Boolean: [ToggleLeft, 'plain'],
  String: [Type, 'plain'],
  List: [List, 'plain'],
  'relation-set': [FolderCog, 'relation'],
  'rule-base': [Library, 'relation'],
  'rule-set': [FolderCheck, 'relation'],
  formula: [SquareFunction, 'relation'],
  rule: [GitBranch, 'relation'],
  check: [ShieldCheck, 'relation'],
  'design-table': [Sheet, 'relation'],
  sheet: [TableCellsSplit, 'plain'],
  action: [Play, 'relation'],
  law: [Spline, 'relation'],
  function: [Parentheses, 'relation'],
  equivalence: [Equal, 'relation'],
};

export function NodeIcon({ node: { kind, typeName } }: { node: { kind: string; typeName?: string } }) {
  const [Icon, tone] = ICONS[typeName ?? kind] ?? ICONS[kind] ?? [Dot, 'plain'];
  return <Icon className="node-icon" data-tone={tone} />;
}
