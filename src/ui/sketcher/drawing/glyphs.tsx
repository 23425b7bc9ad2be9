import { setSelected } from '../editing/commands.ts';
import type { Camera } from '../plane/camera.ts';
import type { Figure } from '../plane/figure.ts';
import { isMidpoint } from '../plane/glyph-places.ts';
import type { Glyph } from '../plane/glyph-places.ts';
import { TOOLS } from '../tools.ts';
import type { Emphasis } from './elements.tsx';
import { styleAt } from './paths.ts';

interface GlyphsProps {
  camera: Camera;
  figure: Figure;
  glyphs: readonly Glyph[];
  faulty: readonly string[];
  emphasisOf: (id: string) => Emphasis;
}

/** The surface handles the pointer. A click that reaches a button without one came from the keyboard. */
export function Glyphs({ camera, figure, glyphs, faulty, emphasisOf }: GlyphsProps) {
  return glyphs.map(({ constraint, beside, at }) => {
    const { id, kind, of } = constraint;
    const { icon: Icon, label } = TOOLS[isMidpoint(constraint, figure) ? 'midpoint' : kind];
    return (
      <button
        key={`${id} ${beside}`}
        type="button"
        className="sketch-glyph"
        style={styleAt(camera, at)}
        title={`${id}: ${of.join(', ')}`}
        aria-label={`${label}: ${of.join(', ')}${faulty.includes(id) ? ', in conflict' : ''}`}
        aria-pressed={emphasisOf(id) === 'selected'}
        data-constraint={id}
        data-faulty={faulty.includes(id)}
        data-emphasis={emphasisOf(id)}
        onClick={({ detail }) => detail === 0 && setSelected([id])}
      >
        <Icon />
      </button>
    );
  });
}
