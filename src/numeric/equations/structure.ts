export interface Imbalance {
  /** Equations that outnumber the unknowns in them, and those unknowns. */
  readonly surplus?: { readonly equations: number[]; readonly unknowns: number[] };
  /** Unknowns that outnumber the equations that they are in. */
  readonly undetermined: number[];
}

/** All that can be reached from the unmatched, along an edge and back along the matching. */
function reach(edges: readonly (readonly number[])[], partnerOf: ReadonlyMap<number, number>): number[] {
  const matched = new Set(partnerOf.values());
  const reached = new Set([...edges.keys()].filter((own) => !matched.has(own)));
  for (const own of reached) for (const other of edges[own]!) reached.add(partnerOf.get(other)!);
  return [...reached].sort((a, b) => a - b);
}

/**
 * Pairs each equation with an unknown of its own. What is left over shows, whatever the numbers, which equations are
 * too many and which unknowns lack one (the Dulmage-Mendelsohn decomposition).
 */
export function imbalanceOf(unknownsIn: readonly (readonly number[])[], unknownCount: number): Imbalance {
  const equationOf = new Map<number, number>();
  const pair = (equation: number, tried: Set<number>): boolean => {
    const own = unknownsIn[equation]!;
    const unknown =
      own.find((free) => !equationOf.has(free)) ??
      own.find((taken) => !tried.has(taken) && pair(equationOf.get(taken)!, tried.add(taken)));
    if (unknown !== undefined) equationOf.set(unknown, equation);
    return unknown !== undefined;
  };
  for (const equation of unknownsIn.keys()) pair(equation, new Set());
  const equationsWith = Array.from({ length: unknownCount }, (): number[] => []);
  unknownsIn.forEach((unknowns, equation) => unknowns.forEach((unknown) => equationsWith[unknown]!.push(equation)));
  const equations = reach(unknownsIn, equationOf);
  const unknowns = [...new Set(equations.flatMap((equation) => unknownsIn[equation]!))];
  return {
    surplus: equations.length > 0 ? { equations, unknowns } : undefined,
    undetermined: reach(equationsWith, new Map([...equationOf].map(([unknown, equation]) => [equation, unknown]))),
  };
}
