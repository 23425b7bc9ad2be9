import { Anchor, Clapperboard, Cog, FileDown, FileUp, Orbit, SquaresIntersect } from 'lucide-react';
import type { Action, Situation, Submenu } from '../actions/action.ts';
import { bytesOf, download, pickFiles } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { selectPath } from '../nodes/select-path.ts';
import { openTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { showMotion } from './motion-state.ts';
import { openJoint, openRecorder } from './open-tools.tsx';

const ClashTool = onDemand(() => import('./clash-tool.tsx'), 'ClashTool');

const MECHANISMS: Submenu = { label: 'Mechanisms and replays', icon: Cog };
const MOTION = { menu: 'Tools', group: 'motion', submenu: MECHANISMS, only: 'product', toolbar: '' } as const;

async function show(document: number, kind: string, path: string): Promise<void> {
  const id = await selectPath(path);
  if (id !== undefined) showMotion(document, { id, kind });
}

/** The selected one, or else all. */
const exporting = (kind: 'mechanism' | 'replay'): Action => ({
  ...MOTION,
  id: `${kind}.export`,
  label: `Export ${kind}s as text`,
  detail: ({ node }) => (node?.kind === kind ? node.name : undefined),
  icon: FileDown,
  async run({ document, node }) {
    const chosen = node?.kind === kind ? node : undefined;
    const { result } = await engine.run({ op: `${kind}.export`, target: chosen?.path });
    download(`${chosen?.name ?? document?.name}.${kind}.txt`, new TextEncoder().encode(result.text));
  },
});

/** The document stores the replay, so the workspace does not keep the file. */
async function importReplays({ document }: Situation): Promise<void> {
  for (const picked of await pickFiles('.txt')) {
    const file = await engine.query('freeFile', { wanted: picked.name });
    const { result } = await engine.run([
      { op: 'file.write', name: file, data: await bytesOf(picked) },
      { op: 'replay.import', file },
      { op: 'file.delete', name: file },
    ]);
    if (document) await show(document.id, 'replay', result[1].paths[0]!);
  }
}

export const MOTION_ACTIONS: readonly Action[] = [
  {
    ...MOTION,
    id: 'joint.create',
    label: 'Joint',
    icon: Orbit,
    toolbar: 'Joint',
    prominent: true,
    run: ({ document }) => document && openJoint(document.id),
  },
  {
    ...MOTION,
    id: 'motion.show',
    label: 'Motion',
    icon: Clapperboard,
    toolbar: 'Motion',
    prominent: true,
    run: ({ document, node }) => document && showMotion(document.id, node),
  },
  {
    ...MOTION,
    id: 'product.clashes',
    label: 'Clashes',
    icon: SquaresIntersect,
    submenu: undefined,
    run: ({ document }) => document && openTool(document.id, <ClashTool />),
  },
  {
    ...MOTION,
    id: 'mechanism.create',
    label: 'New mechanism with this part fixed',
    icon: Anchor,
    onNode: true,
    enabled: ({ node }) => node?.kind === 'component',
    async run({ document, node }) {
      const { result } = await engine.run({ op: 'mechanism.create', fixed: node!.path });
      await show(document!.id, 'mechanism', result.path);
    },
  },
  {
    ...MOTION,
    id: 'replay.record',
    label: 'Record a replay',
    icon: Clapperboard,
    run: ({ document, node }) => document && openRecorder(document.id, node),
  },
  exporting('mechanism'),
  exporting('replay'),
  { ...MOTION, id: 'replay.import', label: 'Import a replay…', icon: FileUp, run: importReplays },
];
