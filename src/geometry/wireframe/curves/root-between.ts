/** Where a function changes sign between two places, by false position with the Illinois rule. */
export function rootBetween(value: (x: number) => number, a: number, b: number): number {
  let [atA, atB] = [value(a), value(b)];
  const finest = Math.abs(b - a) * 1e-13;
  for (let round = 0; round < 80 && atB !== 0 && atA !== atB && Math.abs(b - a) > finest; round++) {
    const next = (a * atB - b * atA) / (atB - atA);
    if (next === b) break;
    const atNext = value(next);
    if (atNext * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [next, atNext];
  }
  return b;
}
