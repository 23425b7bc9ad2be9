import { catalogue, catalogueOfType, searchCatalogue } from '../../language/services/catalogue.ts';
import type { CatalogueEntry } from '../../language/services/catalogue.ts';
import type { Session } from '../../workspace/session.ts';

export type { CatalogueEntry };

/** A search looks in every group. */
export function catalogueEntries(session: Session, { search, group }: { search: string; group: string }) {
  const all = session.activeDocument ? catalogue(session.scope(session.activeDocument)) : [];
  const inGroup = all.filter((entry) => group === '' || entry.group === group);
  return {
    groups: [...new Set(all.map((entry) => entry.group))],
    entries: search.trim() === '' ? inGroup : searchCatalogue(all, search).map((entry) => ({ ...entry, group: '' })),
  };
}

export function typeNames({ dictionary }: Session): string[] {
  return dictionary.typeNames.toSorted();
}

export function typeEntries(session: Session, { name }: { name: string }): CatalogueEntry[] {
  const [document, type] = [session.activeDocument, session.dictionary.findType(name)];
  return document && type ? catalogueOfType(session.scope(document), type) : [];
}
