import { ArrowRight, CircleHelp } from 'lucide-react';
import { listed } from '../../errors/suggestion.ts';
import type { Status } from '../../model/dependent.ts';
import type { SupposedQuestion } from '../../worker/analysis/supposed-answers.ts';
import type { FailureRow, FlipRow, Preview } from '../../worker/analysis/what-if.ts';
import { MessageIcon } from '../messages/message-icon.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { shortPath } from '../nodes/short-path.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { signedPercent } from '../widgets/percent.ts';
import { MoreRows, PlainTable } from '../widgets/plain-table.tsx';
import { Select } from '../widgets/select.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { supposeAnswer } from './what-if-state.ts';

function Flip({ flip: { node, before, after, reason } }: { flip: FlipRow }) {
  const mark = (status: Status) => (
    <StatusMark
      mark={status === 'ok' ? 'passed' : status}
      withText
      text={status === 'ok' && node.kind !== 'check' ? 'Sound' : undefined}
    />
  );
  return (
    <li>
      <NodeLink node={node} text={node.name} />
      {mark(before)}
      <ArrowRight role="img" aria-label="would become" />
      {mark(after)}
      <span className="muted clipped" title={reason}>
        {reason}
      </span>
    </li>
  );
}

const namesOf = (failures: FailureRow['added']) => listed(failures.map((paths) => paths.map(shortPath).join(' with ')));

function Failures({ change: { node, added, removed } }: { change: FailureRow }) {
  return (
    <li>
      <NodeLink node={node} text={node.name} />
      {added.length > 0 && <span className="check-message">would newly fail for {namesOf(added)}.</span>}
      {removed.length > 0 && <span>would no longer fail for {namesOf(removed)}.</span>}
    </li>
  );
}

function Question({ question: { text, buttons, answer } }: { question: SupposedQuestion }) {
  const choose = (chosen: string) => supposeAnswer(text, chosen);
  return (
    <li className="what-if-question">
      <CircleHelp role="img" aria-label="Question" />
      <span>{text}</span>
      {buttons ? (
        <Select
          label={text}
          value={answer}
          options={buttons.map((own) => ({ value: own, label: own }))}
          onChange={choose}
        />
      ) : (
        <TextField label={text} value={answer} onCommit={(typed) => Promise.resolve(choose(typed))} />
      )}
      <span className="muted clipped">Apply will ask.</span>
    </li>
  );
}

export function WhatIfOutcome({ preview }: { preview: Preview }) {
  const { values, valueCount, flips, flipCount, failures, messages, questions } = preview;
  const hasOld = values.some(({ initial, old }) => old !== initial);
  return (
    <>
      <ul className="what-if-flips" aria-label="Changes of status">
        {questions.map((question) => (
          <Question key={question.text} question={question} />
        ))}
        {flips.length === 0 && <li className="muted">No check would change its status.</li>}
        {flips.map((flip) => (
          <Flip key={flip.path} flip={flip} />
        ))}
        {failures.map((change) => (
          <Failures key={change.node.id} change={change} />
        ))}
        {messages.map(({ kind, text }, i) => (
          <li key={i}>
            <MessageIcon kind={kind} />
            <span>{text}</span>
          </li>
        ))}
      </ul>
      <MoreRows count={flipCount - flips.length} />
      <PlainTable
        label="Values"
        className="what-if-values"
        columns={['Parameter', 'Initial', ...(hasOld ? ['Old'] : []), 'New', 'Change', 'Through']}
      >
        {values.map((row) => (
          <tr key={row.node.id}>
            <th scope="row">
              <NodeLink node={row.node} text={shortPath(row.node.path)} />
            </th>
            <td className="muted">{row.initial}</td>
            {hasOld && <td className="muted">{row.old}</td>}
            <td>{row.new === row.old ? row.new : <strong>{row.new}</strong>}</td>
            <td>{row.change !== undefined && signedPercent(row.change)}</td>
            <td>{row.driver && <NodeLink node={row.driver} text={row.driver.name} />}</td>
          </tr>
        ))}
      </PlainTable>
      <MoreRows count={valueCount - values.length} />
    </>
  );
}
