import { positiveLength } from '../inputs.ts';
import type { Point2, PrimitiveStep, ProfileElement } from '../recipe.ts';
import { normalOf, ORIGIN, TURN, X, Y } from '../vector.ts';
import { padTool } from './pad.ts';
import { revolutionTool } from './revolution.ts';
import type { Tool } from './step-context.ts';

const line = (id: string, from: Point2, to: Point2): ProfileElement => ({ kind: 'line', id, from, to });

function size(metres: number, what: string): number {
  positiveLength(metres, what);
  return metres;
}

/** Each is a pad or a shaft of a sketch whose elements bear the names of its faces. */
export function primitiveTool(step: PrimitiveStep): Tool {
  const { id, placement: plane = { origin: ORIGIN, h: X, v: Y } } = step;
  const pad = (length: number, ...elements: ProfileElement[]) =>
    padTool(
      { kind: 'pad', id, profile: { plane, elements }, firstLimit: size(length, 'length'), secondLimit: 0 },
      String,
    );
  const shaft = (...elements: ProfileElement[]) => {
    const profile = { plane: { ...plane, v: normalOf(plane) }, elements };
    return revolutionTool({ kind: 'shaft', id, profile, axis: 'V', startAngle: 0, endAngle: TURN }, undefined, String);
  };

  switch (step.kind) {
    case 'box': {
      const [width, height] = [size(step.width, 'width'), size(step.height, 'height')];
      return pad(
        step.length,
        line('front', [0, 0], [width, 0]),
        line('right', [width, 0], [width, height]),
        line('back', [width, height], [0, height]),
        line('left', [0, height], [0, 0]),
      );
    }
    case 'cylinder':
      return pad(step.length, { kind: 'circle', id: 'side', center: [0, 0], radius: size(step.radius, 'radius') });
    case 'cone': {
      const rim: Point2 = [size(step.radius, 'radius'), 0];
      return shaft(line('base', [0, 0], rim), line('side', rim, [0, size(step.length, 'length')]));
    }
    case 'sphere': {
      const radius = size(step.radius, 'radius');
      return shaft({ kind: 'arc', id: 'side', center: [0, 0], from: [0, -radius], to: [0, radius] });
    }
    case 'torus': {
      const radius = size(step.sectionRadius, 'section radius');
      return shaft({
        kind: 'circle',
        id: 'side',
        center: [size(step.innerRadius, 'inner radius') + radius, 0],
        radius,
      });
    }
  }
}
