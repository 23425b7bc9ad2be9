import { bodiesOf, Body } from '../../design/body/body.ts';
import { Feature } from '../../design/feature/feature.ts';
import { featureAbove } from '../../design/solid-shape.ts';
import type { ShapeBuild } from '../../design/solid-shape.ts';
import { inCurrentNames } from '../../design/stable-names.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Mesh, Solid } from '../../geometry/kernel.ts';
import { readValue } from '../../model/typed-value.ts';
import type { Command, CommandOf } from '../../workspace/all-commands.ts';
import type { Session } from '../../workspace/session.ts';
import { featureTypeNamed } from '../../design/feature/types/all-types.ts';
import { nodeOf } from '../lookup.ts';
import { rehearse } from './rehearse.ts';

export interface PreviewRequest {
  readonly type: string;
  /** The ids of the body, and of the feature if it exists. */
  readonly body: string;
  readonly node?: string;
  /** Absent while something must still be picked. */
  readonly command?: CommandOf<'feature.create'> | CommandOf<'feature.edit'>;
  /** By attribute. */
  readonly formulas: Readonly<Record<string, Command>>;
  /** The stable names that need a label. */
  readonly names: readonly string[];
  /** The keys of the solids whose meshes the page holds. */
  readonly known: readonly string[];
}

export interface PreviewBody {
  readonly id: string;
  readonly path: string;
  readonly key: string;
}

export interface FeaturePreview {
  readonly labels: Record<string, string>;
  /** The part with the feature's body as it is just above the feature. */
  readonly before: PreviewBody[];
  /** The part as it would be, if the feature can be built. */
  readonly after?: PreviewBody[];
  /** The feature's id, and the key of its body just after it. */
  readonly made?: { readonly feature: string; readonly key: string };
  readonly meshes: Record<string, Mesh>;
  /** Without an attribute it is about the whole feature. A warning is about another. */
  readonly problem?: { readonly severity: 'error' | 'warning'; readonly message: string; readonly attribute?: string };
}

function unreadableValue(session: Session, { type, command }: PreviewRequest): FeaturePreview['problem'] {
  for (const { path, type: valueType } of featureTypeNamed(type).attributes) {
    const typed = command?.attributes?.[path];
    try {
      if (typed !== undefined) readValue(typed, valueType, session.options);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      return { severity: 'error', message: error.message, attribute: path };
    }
  }
  return undefined;
}

/** The first formula that is refused by itself, unless the feature already is. */
function refusedFormula(session: Session, command: Command, { formulas }: PreviewRequest): string | undefined {
  const isRefused = (commands: Command[]) => rehearse(session, commands, () => true).refusal !== undefined;
  const attributes = Object.keys(formulas);
  if (attributes.length === 0 || isRefused([command])) return undefined;
  return attributes.find((attribute) => isRefused([command, formulas[attribute]!]));
}

/** For queries only. Builds a feature as the editor has it, and takes it back. */
export function featurePreview(session: Session, request: PreviewRequest): FeaturePreview | undefined {
  const [body, edited] = [nodeOf(session, request.body), nodeOf(session, request.node)];
  if (!(body instanceof Body)) return undefined;
  const { document } = body;
  const meshes: Record<string, Mesh> = {};
  const keyOf = (solid: Solid) => {
    if (!request.known.includes(solid.key)) meshes[solid.key] ??= solid.mesh();
    return solid.key;
  };
  const partWith = (own: ShapeBuild | undefined, alsoShown?: Body | null) =>
    bodiesOf(document).flatMap((other) => {
      const solid =
        other === body ? own?.solid : other.shown || other === alsoShown ? other.build(session).solid : null;
      return solid ? { id: other.id, path: other.path, key: keyOf(solid) } : [];
    });

  const above = featureAbove(body, edited ? body.children.indexOf(edited) : body.children.length);
  const operand = edited instanceof Feature ? edited.placement.body : undefined;
  const start = {
    labels: Object.fromEntries(request.names.map((name) => [name, inCurrentNames(document, name)])),
    before: partWith(above?.build(session), operand instanceof Body ? operand : undefined),
    meshes,
  };
  const [{ command }, unreadable] = [request, unreadableValue(session, request)];
  if (!command || unreadable) return { ...start, problem: unreadable };

  const { answer, refusal } = rehearse(session, [command, ...Object.values(request.formulas)], () => {
    const feature = edited instanceof Feature ? edited : body.features.at(-1)!;
    const [own, whole] = [feature.build(session), body.build(session)];
    const { failure } = whole;
    const culprit = failure && document.byId(failure.step);
    const message = culprit && culprit !== feature ? `${culprit.name} cannot be built. ${failure.message}` : undefined;
    const severity = own.failure ? 'error' : 'warning';
    const problem: FeaturePreview['problem'] = failure && { severity, message: message ?? failure.message };
    if (own.failure || !own.solid) return { problem };
    return { problem, after: partWith(whole), made: { feature: feature.id, key: keyOf(own.solid) } };
  });
  if (!refusal) return { ...start, ...answer };
  const attribute = refusedFormula(session, command, request);
  return { ...start, problem: { severity: 'error', message: refusal.message, attribute } };
}
