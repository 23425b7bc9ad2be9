/** The SI symbols of the base dimensions. Angle is one of them. */
const BASES = ['kg', 'm', 'rad', 's', 'Kdeg', 'A'] as const;

/** Exponents of the base dimensions. Instances are interned, so compare them with `===`. */
export class Dimension {
  private static readonly known = new Map<string, Dimension>();

  private constructor(readonly exponents: readonly number[]) {}

  static of(powers: Partial<Record<(typeof BASES)[number], number>>): Dimension {
    return Dimension.intern(BASES.map((base) => powers[base] ?? 0));
  }

  static intern(exponents: number[]): Dimension {
    // Rounding lets the cube root of a volume be a length again.
    const rounded = exponents.map((exponent) => Math.round(exponent * 3600_000) / 3600_000 + 0);
    const key = rounded.join();
    let dimension = Dimension.known.get(key);
    if (!dimension) Dimension.known.set(key, (dimension = new Dimension(rounded)));
    return dimension;
  }

  times(other: Dimension): Dimension {
    if (other === DIMENSIONLESS) return this;
    return Dimension.intern(this.exponents.map((exponent, base) => exponent + other.exponents[base]!));
  }

  per(other: Dimension): Dimension {
    return this.times(other.power(-1));
  }

  power(exponent: number): Dimension {
    return this === DIMENSIONLESS ? this : Dimension.intern(this.exponents.map((own) => own * exponent));
  }

  /** The SI unit, spelt as scripts spell units: `kgxm2_s`. */
  get symbol(): string {
    const side = (sign: number) =>
      BASES.flatMap((base, index) => {
        const exponent = Number((this.exponents[index]! * sign).toFixed(3));
        return exponent > 0 ? [exponent === 1 ? base : `${base}${exponent}`] : [];
      }).join('x');
    return side(-1) ? `${side(1)}_${side(-1)}` : side(1);
  }
}

export const DIMENSIONLESS = Dimension.of({});
