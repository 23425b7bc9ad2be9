import type { HelpTopic } from '../../worker/help/views.ts';
import { engine } from '../engine/engine.ts';
import { formulaIn } from '../nodes/enter-value.ts';

type TopicSource = () => HelpTopic | Promise<HelpTopic>;

const sources = new WeakMap<Element, TopicSource>();

/** Says what F1 looks up while the focus is inside an element. */
export function offerHelp(element: Element, source: TopicSource): void {
  sources.set(element, source);
}

async function topicOfField({ value, selectionEnd }: HTMLInputElement) {
  if (formulaIn(value) === undefined) return undefined;
  return engine.query('helpTopic', { kind: 'console', body: value.replace('=', ' '), offset: selectionEnd ?? 0 });
}

/** What is at the caret of an editor, or of a field that holds a formula. Elsewhere, all of EKL. */
export async function topicInFocus(): Promise<HelpTopic> {
  const focused = document.activeElement;
  for (let element = focused; element; element = element.parentElement) {
    const source = sources.get(element);
    if (source) return source();
  }
  return { language: 'ekl', name: '', ...(focused instanceof HTMLInputElement && (await topicOfField(focused))) };
}
