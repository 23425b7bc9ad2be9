import { Wrench } from 'lucide-react';
import type { ConditionAnalysis } from '../../analysis/checks/check-analysis.ts';
import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { Button } from '../widgets/button.tsx';
import { signedPercent } from '../widgets/percent.ts';
import { correct } from './checks-state.ts';

export function Margin({ condition }: { condition: ConditionAnalysis | undefined }) {
  if (!condition?.margin) return null;
  const { text, relative } = condition.margin;
  return (
    <span className="margin" data-held={condition.held}>
      {text} {Number.isFinite(relative) && relative !== 0 && <span className="muted">{signedPercent(relative)}</span>}
    </span>
  );
}

export function NodeLinks({ nodes }: { nodes: readonly NodeReference[] }) {
  return nodes.map((node, i) => <NodeLink key={i} node={node} text={node.name} />);
}

export function CorrectButton({ check, objects = [] }: { check: NodeReference; objects?: readonly NodeReference[] }) {
  const subject = (objects.length > 0 ? objects : [check]).map(({ name }) => name).join(', ');
  return (
    <Button
      icon={Wrench}
      aria-label={`Correct ${subject}`}
      onClick={() => void correct(check, objects).catch(announceError)}
    >
      Correct
    </Button>
  );
}
