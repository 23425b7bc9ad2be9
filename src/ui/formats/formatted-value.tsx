import type { Piece, ValueLayout } from '../../units/format/layout.ts';
import { layOutValue } from '../../units/format/layout.ts';
import type { Precision } from '../../units/format/precision.ts';
import { layOutTolerance } from '../../units/format/tolerance-layout.ts';
import type { ValueFormat } from '../../units/format/value-format.ts';
import './formatted-value.css';

/** Offsets in millimetres are drawn as they would be beside the usual lettering of a drawing, 3.5 mm high. */
const LETTER_HEIGHT_MM = 3.5;

/** `cap` is the height of a capital, which is what a drawing's character height means. */
const heights = (count: number) => `${count}cap`;

function PieceOfValue({ piece }: { piece: Piece }) {
  const raise = piece.raiseMm / LETTER_HEIGHT_MM;
  if (piece.kind === 'fraction') {
    const { numerator, denominator, stacked, height, offsetX, offsetY, gap } = piece;
    return (
      <span
        className="value-fraction"
        data-stacked={stacked}
        style={{ verticalAlign: heights(raise + offsetY), marginLeft: heights(offsetX) }}
      >
        <span style={{ fontSize: `${height}em`, gap: heights(Math.max(0, gap) / height / 2) }}>
          <span>{numerator}</span>
          <span className="value-fraction-bar">{stacked ? '' : '/'}</span>
          <span>{denominator}</span>
        </span>
      </span>
    );
  }
  return (
    <span
      style={{
        verticalAlign: heights(raise),
        marginLeft: piece.kind === 'decimals' ? heights(piece.offsetX) : undefined,
      }}
    >
      {piece.kind === 'suffix' ? <span style={{ fontSize: `${piece.height}em` }}>{piece.text}</span> : piece.text}
    </span>
  );
}

const Pieces = ({ layout }: { layout: ValueLayout }) => (
  <span>
    {layout.pieces.map((piece, index) => (
      <PieceOfValue key={index} piece={piece} />
    ))}
  </span>
);

interface FormattedValueProps {
  /** In SI, as is the tolerance. */
  value: number;
  tolerance?: { readonly lower: number; readonly upper: number };
  format: ValueFormat;
  precision?: Precision;
  /** Such as R or Ø. */
  prefix?: string;
}

/** A dimension as a drawing writes it. Its accessible name is the same as plain text. */
export function FormattedValue({ value, tolerance, format, precision, prefix = '' }: FormattedValueProps) {
  const layout = layOutValue(value, format, precision);
  const deviations = tolerance && layOutTolerance(tolerance, format, precision);
  return (
    <span
      className="formatted-value"
      role="img"
      aria-label={`${prefix}${layout.text}${deviations ? ` ${deviations.text}` : ''}`}
    >
      {prefix}
      <Pieces layout={layout} />
      {deviations && (
        <span className="value-tolerance" data-lines={deviations.lines.length}>
          {deviations.lines.map((line, index) => (
            <Pieces key={index} layout={line} />
          ))}
        </span>
      )}
    </span>
  );
}
