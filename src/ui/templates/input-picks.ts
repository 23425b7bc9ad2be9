/** How the inputs of a template are picked in the viewport. */
import type { Role } from '../../design/wireframe/geometry-at.ts';
import { withArticle } from '../../units/number-type.ts';
import type { Choice, InputForm } from '../../worker/templates/instance-form.ts';
import type { BindingInput } from '../../workspace/templates/input-fields.ts';
import { plainName } from '../nodes/plain-name.ts';
import type { Mark, Picked, PickKind, PickRequest } from '../viewport/picking.ts';

export type Chosen = Choice & { readonly mark?: Mark };

const KINDS: Readonly<Record<string, readonly PickKind[]>> = {
  Face: ['face'],
  Edge: ['edge'],
  Vertex: ['vertex'],
  Point: ['vertex', 'face'],
  Plane: ['plane'],
};
const ROLES: Readonly<Record<string, Role>> = {
  Point: 'point',
  Line: 'line',
  Circle: 'curve',
  Curve: 'curve',
  Plane: 'plane',
  Surface: 'surface',
};

/** Without a request, a click selects a feature as usual, which the tool takes as it does one in the tree. */
export function requestFor({ type, takesFace }: InputForm): Pick<PickRequest, 'kinds' | 'geometry'> | undefined {
  const [kinds = [], role] = [KINDS[type], ROLES[type]];
  if (kinds.length === 0 && !role) return undefined;
  return { kinds: takesFace ? [...kinds, 'face'] : kinds, geometry: role && { roles: [role] } };
}

export const promptFor = ({ type, takesFace }: InputForm) =>
  takesFace
    ? 'Click a plane or flat face'
    : type === 'Point'
      ? 'Click a point or a face'
      : `Click ${withArticle(type).toLowerCase()}`;

/** A spot is taken to a tenth of a millimetre, and a corner as it is. */
export function choiceOf({ type }: InputForm, picked: Picked): Chosen {
  if (picked.kind === 'plane') return { label: picked.path, given: picked.path, mark: picked };
  const { kind, name, body } = picked;
  if (type !== 'Point')
    return { label: plainName(name), given: { [kind]: name } as BindingInput, mark: { kind, name, body } };
  const written = (length: number) => `${Number((length * 1000).toFixed(kind === 'vertex' ? 4 : 1))}mm`;
  const point = picked.point.map(written) as [string, string, string];
  return { label: point.join(', '), given: { point } };
}
