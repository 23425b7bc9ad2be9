import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import { engine } from '../engine/engine.ts';
import { TextField } from '../widgets/text-field.tsx';

interface NameFieldProps {
  label: string;
  node: NodeReference;
  restingText?: string;
  readOnly?: boolean;
  autoFocus?: boolean;
  onDone?: () => void;
}

export function NameField({ node, ...field }: NameFieldProps) {
  const rename = (name: string) => engine.run({ op: 'node.edit', target: node.path, name: name.trim() });
  return <TextField key={node.id} value={node.name} onCommit={rename} {...field} />;
}
