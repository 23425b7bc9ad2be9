import { defaultFilter } from 'cmdk';
import { MENUS } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';

type Named = Pick<Action, 'label' | 'menu' | 'submenu'>;

const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

function beginsWords(typed: readonly string[], text: string): boolean {
  const words = wordsOf(text);
  return typed.length > 0 && typed.every((start) => words.some((word) => word.startsWith(start)));
}

/**
 * The actions with a word that begins with each word typed, in their label or else in their menu's. Only when there
 * are none do scattered letters count, which forgives a slip. The best come first, then the order of the menus.
 */
export function matching<Found extends Named>(actions: readonly Found[], search: string): Found[] {
  const inOrder = MENUS.flatMap((menu) => actions.filter((action) => action.menu === menu));
  if (search.trim() === '') return inOrder;
  const typed = wordsOf(search);
  const scored = inOrder
    .map((action) => ({ action, score: defaultFilter(action.label, search.trim(), []) }))
    .sort((a, b) => b.score - a.score);
  const tiers = [
    scored.filter(({ action }) => beginsWords(typed, action.label)),
    scored.filter(({ action }) => beginsWords(typed, `${action.menu} ${action.submenu?.label ?? ''} ${action.label}`)),
    scored.filter(({ score }) => score > 0),
  ];
  return tiers.find((tier) => tier.length > 0)?.map(({ action }) => action) ?? [];
}
