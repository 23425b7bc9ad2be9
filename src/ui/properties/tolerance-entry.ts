export interface ToleranceTexts {
  readonly lower: string;
  readonly upper: string;
}

/**
 * The tolerance after one of its two fields is typed into. `±0.1` sets both, and so does the first entry, until the
 * other field says otherwise. An empty field removes the tolerance.
 */
export function editedTolerance(
  before: ToleranceTexts,
  side: keyof ToleranceTexts,
  typed: string,
): ToleranceTexts | null {
  const text = typed.trim();
  if (text === '') return null;
  const [, sign = '', size = ''] = /^(±|\+\/?-|[+\-−]?)\s*(.*)$/s.exec(text) ?? [];
  const symmetric = sign === '±' || sign.length > 1;
  if (!symmetric && before.lower !== '') return { lower: before.lower, upper: before.upper, [side]: text };
  // A first entry on the far side of zero, as in a shaft's fit, cannot be mirrored.
  const isFit = !symmetric && (side === 'upper' ? /[-−]/.test(sign) : sign === '+');
  return isFit ? { lower: text, upper: text } : { lower: `-${size}`, upper: size };
}
