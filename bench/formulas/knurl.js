// Knurl on a workload, through its public commands only.
import { createWorkspace } from '../../dist/lib/workspace/index.js';

const FILE = 'design.knurl';
const nameOf = (cell) => `P${cell}`;

const handle = ({ run }) => ({
  run,
  set: (cell, value, options) => run({ op: 'parameter.set', target: nameOf(cell), value }, options),
  get: async (cell) => (await run({ op: 'evaluate', expression: nameOf(cell) })).result.value,
  deleteFile: () => run({ op: 'file.delete', name: FILE }),
  async save() {
    await run({ op: 'document.save', file: FILE });
    return (await run({ op: 'file.read', name: FILE })).result.data;
  },
});

export function commandsFor({ free, size, rule, inputsAt }) {
  const commands = [];
  for (let cell = 0; cell < size; cell++) {
    const name = nameOf(cell);
    commands.push({ op: 'parameter.create', name, type: 'Length', value: free[cell] });
    if (cell < free.length) continue;
    commands.push({ op: 'formula.create', target: name, body: rule.ekl(...inputsAt(cell - free.length).map(nameOf)) });
  }
  return commands;
}

export async function created(commands) {
  const workspace = await createWorkspace();
  await workspace.run({ op: 'document.create', kind: 'part', name: 'Design' });
  await workspace.run(commands);
  return handle(workspace);
}

export async function opened(data) {
  const workspace = await createWorkspace();
  await workspace.run({ op: 'file.write', name: FILE, data });
  await workspace.run({ op: 'document.open', file: FILE });
  return handle(workspace);
}

export const savedFile = async (workload) => (await created(commandsFor(workload))).save();
