import type { Document } from '../model/document.ts';

const MOST_ANSWERS = 4;

/** Keeps the last few results of a walk over the tree until the tree changes, so that editing a value walks nothing. */
export class StructureCache<T> {
  private readonly byDocument = new WeakMap<Document, { version: number; answers: Map<string, T> }>();

  get(document: Document, key: string, compute: () => T): T {
    let kept = this.byDocument.get(document);
    if (kept?.version !== document.structureVersion) {
      this.byDocument.set(document, (kept = { version: document.structureVersion, answers: new Map<string, T>() }));
    }
    const { answers } = kept;
    const answer = answers.get(key) ?? compute();
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > MOST_ANSWERS) answers.delete(answers.keys().next().value!);
    return answer;
  }
}
