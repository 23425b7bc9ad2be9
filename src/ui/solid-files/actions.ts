import { FileBox, PackageOpen } from 'lucide-react';
import type { SelectedNode } from '../../worker/summaries/selected-node.ts';
import { hasDocument } from '../actions/action.ts';
import type { Action, Submenu } from '../actions/action.ts';
import { bytesOf, download, pickFiles } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { everySelected } from '../nodes/selected-nodes.ts';
import { importStep } from './import-step.ts';

const EXPORT: Submenu = { label: 'Export the solids', icon: FileBox };
const FORMATS = { STEP: 'step', STL: 'stl', glTF: 'glb' };

const isSolid = ({ kind }: SelectedNode) => kind === 'body' || kind === 'component';
const isSurface = ({ typeName }: SelectedNode) => typeName === 'Surface';

/** Of the formats, only STEP holds surfaces. */
const exportingSelection = ([format, extension]: [string, string]): Action => ({
  id: `geometry.exportSelection.${extension}`,
  label: `Export the selection as ${format}`,
  icon: FileBox,
  menu: 'File',
  group: 'solid files',
  submenu: EXPORT,
  enabled: (situation) => everySelected(situation, (node) => isSolid(node) || (isSurface(node) && format === 'STEP')),
  async run({ document, selection = [] }) {
    const pathsOf = (nodes: SelectedNode[]) => (nodes.length > 0 ? nodes.map(({ path }) => path) : undefined);
    const [bodies, surfaces] = [pathsOf(selection.filter(isSolid)), pathsOf(selection.filter(isSurface))];
    const name = selection.length === 1 ? selection[0]?.name : `${document?.name} selection`;
    const file = `solids.${extension}`;
    download(`${name}.${extension}`, await engine.query('exportedSolids', { file, bodies, surfaces }));
  },
});

export const SOLID_FILE_ACTIONS: readonly Action[] = [
  {
    id: 'geometry.import',
    only: 'part',
    label: 'Import STEP…',
    icon: PackageOpen,
    menu: 'File',
    group: 'solid files',
    async run() {
      for (const file of await pickFiles('.step,.stp')) await importStep(file.name, await bytesOf(file));
    },
  },
  ...Object.entries(FORMATS).map(([format, extension]): Action => ({
    id: `geometry.export.${extension}`,
    label: `Export as ${format}`,
    icon: FileBox,
    menu: 'File',
    group: 'solid files',
    submenu: EXPORT,
    enabled: hasDocument,
    run: async ({ document }) =>
      download(`${document?.name}.${extension}`, await engine.query('exportedSolids', { file: `solids.${extension}` })),
  })),
  ...Object.entries(FORMATS).map(exportingSelection),
];
