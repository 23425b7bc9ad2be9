import type { GcsSystem } from '@salusoft89/planegcs';
import type { RoundItem, Segment, Spot } from './layout.ts';

/** Writes the equations of one constraint into planegcs. Plain numbers are places among the values. */
export class Equations {
  private readonly handles: { delete(): void }[] = [];

  constructor(
    private readonly gcs: GcsSystem,
    private readonly tag: number,
    /** Stores a number that the solver must not change, and gives its place. */
    readonly constant: (value: number) => number,
  ) {}

  equal(a: number, b: number): void {
    this.gcs.add_constraint_equal(a, b, this.tag, true, 0, 1);
  }

  /** b - a. */
  difference(a: number, b: number, value: number): void {
    this.gcs.add_constraint_difference(a, b, this.constant(value), ...this.tail());
  }

  coincide(a: Spot, b: Spot): void {
    this.equal(a, b);
    this.equal(a + 1, b + 1);
  }

  apart(a: Spot, b: Spot, distance: number): void {
    this.gcs.add_constraint_p2p_distance(this.point(a), this.point(b), distance, ...this.tail());
  }

  onLine(spot: Spot, line: Segment): void {
    this.gcs.add_constraint_point_on_line_pl(this.point(spot), this.line(line), ...this.tail());
  }

  /** On either side. */
  offLine(spot: Spot, line: Segment, distance: number): void {
    this.gcs.add_constraint_p2l_distance(this.point(spot), this.line(line), distance, ...this.tail());
  }

  /** Anticlockwise from the first to the second. */
  angle(a: Segment, b: Segment, radians: number): void {
    this.gcs.add_constraint_l2l_angle_ll(this.line(a), this.line(b), this.constant(radians), ...this.tail());
  }

  equalLength(a: Segment, b: Segment): void {
    this.gcs.add_constraint_equal_length(this.line(a), this.line(b), ...this.tail());
  }

  touch(a: RoundItem, b: RoundItem, inside: boolean): void {
    const [first, second] = [this.point(a.center), this.point(b.center)];
    this.gcs.add_constraint_tangent_circumf(first, second, a.radius, b.radius, inside, ...this.tail());
  }

  mirrorInLine(a: Spot, b: Spot, line: Segment): void {
    this.gcs.add_constraint_p2p_symmetric_ppl(this.point(a), this.point(b), this.line(line), ...this.tail());
  }

  mirrorInPoint(a: Spot, b: Spot, middle: Spot): void {
    this.gcs.add_constraint_p2p_symmetric_ppp(this.point(a), this.point(b), this.point(middle), ...this.tail());
  }

  release(): void {
    for (const handle of this.handles) handle.delete();
  }

  private tail(): [tag: number, driving: boolean, scale: number] {
    return [this.tag, true, 1];
  }

  private point(spot: Spot) {
    return this.own(this.gcs.make_point(spot, spot + 1));
  }

  private line([from, to]: Segment) {
    return this.own(this.gcs.make_line(from, from + 1, to, to + 1));
  }

  private own<T extends { delete(): void }>(handle: T): T {
    this.handles.push(handle);
    return handle;
  }
}
