import type { Commands } from '../../worker/protocol.ts';
import type { NodeSummary } from '../../worker/summaries/node-summary.ts';
import type { ValueSummary } from '../../worker/summaries/value-summary.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Checkbox } from '../widgets/checkbox.tsx';

const send = (command: Commands) => void engine.run(command).catch(announceError);

export function ParameterSwitches({ node, value }: { node: NodeSummary; value: ValueSummary }) {
  const { path: target } = node;
  return (
    <div className="property-switches">
      <span title="Nobody can type over it. A relation that already drives it goes on.">
        <Checkbox
          label="Locked"
          checked={!!value.padlocked}
          onChange={(locked) => send({ op: 'node.edit', target, locked })}
        />
      </span>
      <span title="Nothing may change it, so it cannot be driven.">
        <Checkbox
          label="Constant"
          checked={!!value.constant}
          disabled={value.driver !== undefined}
          onChange={(constant) => send({ op: 'parameter.edit', target, constant })}
        />
      </span>
      <span title="The tree leaves it out.">
        <Checkbox
          label="Hidden"
          checked={!!node.hidden}
          onChange={(hidden) => send({ op: 'node.edit', target, hidden })}
        />
      </span>
      <span title="It is not saved with the document.">
        <Checkbox
          label="Volatile"
          checked={!!value.volatile}
          disabled={!node.renamable}
          onChange={(volatile) => send({ op: 'parameter.edit', target, volatile })}
        />
      </span>
    </div>
  );
}
