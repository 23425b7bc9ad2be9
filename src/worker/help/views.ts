import { searchCatalogue } from '../../language/services/catalogue.ts';
import { topicAt } from '../../language/services/topic.ts';
import type { Topic } from '../../language/services/topic.ts';
import type { Session } from '../../workspace/session.ts';
import type { Caret } from '../editor/services.ts';
import { draftOf } from '../views/script.ts';
import { ENTRIES } from './entries.ts';

export type HelpLanguage = keyof typeof ENTRIES;

export interface HelpTopic extends Topic {
  readonly language: HelpLanguage;
}

/** The entries that a name finds, with the very one first. With no name, all of them by group. */
function helpEntries(session: Session, { language, name, which }: HelpTopic) {
  const all = ENTRIES[language](session);
  if (name.trim() === '') return all;
  const found = searchCatalogue(all, name);
  const meant = found.find(({ heading, detail }) => heading === which || detail === which);
  return [...new Set([meant ?? [], found].flat())].map((entry) => ({ ...entry, group: '' }));
}

/** Help is wanted most when the fields above a script make no sense, so it is then read by itself. */
function helpTopic(session: Session, caret: Caret): Topic | undefined {
  const draft = draftOf(session, caret) ?? draftOf(session, { kind: 'console', body: caret.body });
  return draft && topicAt(draft, caret.offset);
}

export const HELP_VIEWS = { helpEntries, helpTopic };
