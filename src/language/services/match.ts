const WORD_START = /(?<![\p{L}\p{N}])[\p{L}\p{N}]|(?<=\p{Ll})\p{Lu}/gu;

/** Grades a name from 0, the very text, to 5, its letters in order. Gives nothing for no match. Those beyond `worst` may count as none. */
export type Matcher = (name: string, worst?: number) => number | undefined;

function holdsInOrder(name: string, letters: string): boolean {
  let from = 0;
  for (const letter of letters) if ((from = name.indexOf(letter, from) + 1) === 0) return false;
  return true;
}

/** The grades are coarse on purpose, to leave the type a say in the order. */
export function matcherOf(typed: string): Matcher {
  const wanted = typed.toLowerCase();
  return (name, worst = Infinity) => {
    const lower = name.toLowerCase();
    if (lower.startsWith(wanted)) return name === typed ? 0 : lower === wanted ? 1 : 2;
    if (worst <= 2 || !holdsInOrder(lower, wanted)) return undefined;
    const starts = [...name.matchAll(WORD_START)].map(({ index }) => index);
    const initials = starts.map((index) => lower[index]).join('');
    if (initials.startsWith(wanted) || starts.some((index) => lower.startsWith(wanted, index))) return 3;
    if (lower.includes(wanted)) return 4;
    return starts.some((index) => lower[index] === wanted[0]) ? 5 : undefined;
  };
}
