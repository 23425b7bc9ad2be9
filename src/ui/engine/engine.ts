import { askUser } from '../dialogs/prompts.ts';
import { announce } from '../messages/message-log.ts';
import { EngineClient } from './client.ts';

export const engine = new EngineClient({
  ask: (question) => askUser({ title: 'Question', text: question, yes: 'Yes', no: 'No' }),
  onOutcome: ({ messages }, { gesture }) => announce(messages, gesture),
  onRecovery: (kind, text) => announce([{ kind, text }]),
  onFault: (message) => announce([{ kind: 'error', text: `Knurl has a fault: ${message}` }]),
});
