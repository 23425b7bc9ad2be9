import { distance } from 'fastest-levenshtein';

const sortedLetters = (text: string) => [...text].sort().join('');

/** The candidate that a person most likely meant, if any is close. */
export function closest(written: string, candidates: Iterable<string>): string | undefined {
  const wanted = written.toLowerCase();
  let best: string | undefined;
  let bestCost = Math.floor(wanted.length / 3) + 0.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > bestCost) continue;
    const lower = candidate.toLowerCase();
    let cost = distance(wanted, lower);
    // Two swapped letters are one slip of the fingers.
    if (cost === 2 && sortedLetters(lower) === sortedLetters(wanted)) cost = 0.9;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${suggestion}?`;
}

/** Users' text in quotes, cut to a length that suits a message. */
export function quoted(text: string): string {
  const cut = text.length > 80 ? `${text.slice(0, 77)}…` : text;
  // A message is one line, and must not steer a terminal.
  return `"${cut.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))}"`;
}

/** The first few names of a list that may be very long. */
export function listed(names: readonly string[], most = 8): string {
  return names.length <= most ? names.join(', ') : `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
}
