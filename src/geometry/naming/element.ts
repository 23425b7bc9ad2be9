import type { Shape } from '../occt/scope.ts';
import type { Point3 } from '../recipe.ts';

/** A face, edge or vertex as a person sees it: an edge that a seam has cut in two is still one. */
export interface Element {
  readonly shapes: readonly Shape[];
  readonly feature: string;
  /** Every name that history gives it, the preferred one first. The pieces of something split share them. */
  readonly stems: readonly string[];
  /** The faces that tell it from other pieces: a face's neighbours, or those at which an edge starts. */
  landmarks(): readonly string[];
  centre(): Point3;
}

const AXES = ['x', 'y', 'z'] as const;
const DISTINCT = 1e-4;

/**
 * The faces, edges or vertices of a shape, by name. A name is a stem; where pieces share it, `stem[landmark]`; and
 * where no landmark tells them apart, `stem[z 1/2]`, the lower of exactly two along Z.
 */
export class Elements<T extends Element = Element> {
  private readonly byStem = new Map<string, T[]>();
  private readonly ranks = new Map<string, Map<Element, string[]>>();

  constructor(readonly all: readonly T[]) {
    for (const element of all) {
      for (const stem of element.stems) {
        const pieces = this.byStem.get(stem);
        if (pieces) pieces.push(element);
        else this.byStem.set(stem, [element]);
      }
    }
  }

  nameOf(element: Element): string {
    const sole = element.stems.find((stem) => this.byStem.get(stem)?.length === 1);
    if (sole !== undefined) return sole;
    const [stem = ''] = element.stems;
    const others = (this.byStem.get(stem) ?? []).filter((piece) => piece !== element);
    const landmark = element.landmarks().find((mark) => others.every((piece) => !piece.landmarks().includes(mark)));
    const mark = landmark ?? this.ranksOf(stem).get(element)?.[0];
    return mark === undefined ? stem : `${stem}[${mark}]`;
  }

  /** Nothing when the name is lost, and every piece when what it named has since been split. */
  find(name: string): readonly T[] {
    const whole = this.byStem.get(name);
    if (whole) return whole;
    if (!name.endsWith(']')) return [];
    // Ids may hold brackets too, so each one is tried as the end of the stem.
    for (let open = name.indexOf('['); open >= 0; open = name.indexOf('[', open + 1)) {
      const [stem, mark] = [name.slice(0, open), name.slice(open + 1, -1)];
      const pieces = this.byStem.get(stem) ?? [];
      const found = /^[xyz] \d+\/\d+$/.test(mark)
        ? pieces.filter((piece) => this.ranksOf(stem).get(piece)?.includes(mark))
        : pieces.filter((piece) => piece.landmarks().includes(mark));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Each piece's place along the axes on which no other is level with it, the widest spread first. */
  private ranksOf(stem: string): Map<Element, string[]> {
    const known = this.ranks.get(stem);
    if (known) return known;
    const pieces = this.byStem.get(stem) ?? [];
    const centres = pieces.map((piece) => piece.centre());
    const axes = AXES.map((axis, index) => {
      const values = centres.map((centre) => centre[index] ?? 0);
      return { axis, values, spread: Math.max(...values) - Math.min(...values) };
    }).sort((a, b) => b.spread - a.spread);
    const marksOf = (index: number) =>
      axes.flatMap(({ axis, values }) => {
        const own = values[index] ?? 0;
        if (values.filter((value) => Math.abs(value - own) < DISTINCT).length > 1) return [];
        return `${axis} ${values.filter((value) => value <= own).length}/${values.length}`;
      });
    const ranks = new Map(pieces.map((piece, index) => [piece, marksOf(index)]));
    this.ranks.set(stem, ranks);
    return ranks;
  }
}
