/** A feature as the editor holds it, and the commands that make it so. */
import type { Input } from '../../design/feature/feature-type.ts';
import type { FeatureForm } from '../../worker/modelling/feature-form.ts';
import type { PreviewRequest } from '../../worker/modelling/feature-preview.ts';
import { formulaIn } from '../nodes/enter-value.ts';

/** One thing that an input holds. A `word` is one of its choices, or a line of the sketch. */
export type Choice =
  | { readonly kind: 'face' | 'edge' | 'word'; readonly name: string }
  /** By its path, or `null` once it has been deleted. */
  | { readonly kind: 'node'; readonly name: string | null }
  | { readonly kind: 'vector'; readonly name: string; readonly along: readonly number[] };

export interface Draft {
  /** The id of the body that a new feature goes into. */
  readonly body?: string;
  readonly name?: string;
  /** What the user has changed, by attribute and by field. The rest is as the form has it. */
  readonly texts: Readonly<Record<string, string>>;
  readonly choices: Readonly<Record<string, readonly Choice[]>>;
}

/** A hole's position brings its face with it. */
export const inputsOf = ({ type }: FeatureForm) => type.inputs.filter(({ field }) => field !== 'face');

const fieldOf = ({ field }: Input) => (field === 'at' ? 'face' : field);

function choiceFrom(input: Input, written: unknown): Choice {
  if (Array.isArray(written)) return { kind: 'vector', name: written.join(', '), along: written as number[] };
  if (typeof written === 'object' && written !== null) {
    const [kind, name] = Object.entries(written)[0] as ['face' | 'edge', string];
    return { kind, name };
  }
  const [field, name] = [fieldOf(input), written as string];
  if (field === 'edges') return { kind: 'edge', name };
  if (field === 'faces' || field === 'face') return { kind: 'face', name };
  return { kind: input.choices ? 'word' : 'node', name };
}

export function choicesOf(form: FeatureForm, draft: Draft, input: Input): readonly Choice[] {
  const written = (form.placement as Record<string, unknown>)[fieldOf(input)];
  const kept = written === undefined ? (input.choices?.slice(0, 1) ?? []) : input.many ? written : [written];
  return draft.choices[input.field] ?? (kept as unknown[]).map((own) => choiceFrom(input, own));
}

function written(input: Input, choice: Choice): unknown {
  if (choice.kind === 'vector') return choice.along;
  const isBare = choice.kind === 'node' || choice.kind === 'word' || input.many === true || input.field === 'at';
  return isBare ? choice.name : { [choice.kind]: choice.name };
}

export const textOf = (form: FeatureForm, draft: Draft, path: string) => draft.texts[path] ?? form.values[path]!.exact;

/** The two limits of a pad or pocket, exchanged. Nothing if it has none, or if one of them cannot be changed. */
export function reversedLimits(form: FeatureForm, draft: Draft): Draft['texts'] | undefined {
  const limits = Object.entries(form.values).filter(([path]) => /^(First|Second)Limit/.test(path));
  if (limits.length === 0 || limits.some(([, { driver, locked }]) => driver !== undefined || locked)) return undefined;
  const opposite = (path: string) => path.replace(/^First|^Second/, (one) => (one === 'First' ? 'Second' : 'First'));
  return Object.fromEntries(limits.map(([path]) => [path, textOf(form, draft, opposite(path))]));
}

/** A hole at a point has no position of its own, and finds its face by itself. */
const followsPoint = (form: FeatureForm, draft: Draft) =>
  inputsOf(form).some((input) => input.field === 'point' && choicesOf(form, draft, input).length > 0);

/** Those that count at the present values. */
export function attributesOf(form: FeatureForm, draft: Draft) {
  return form.type.attributes.filter(
    ({ when = [], path }) =>
      !(path.startsWith('Position') && followsPoint(form, draft)) &&
      when.every((mode) => mode.is.map(String).includes(textOf(form, draft, mode.path))),
  );
}

/** The first input that must still be given something. */
export function lackingInput(form: FeatureForm, draft: Draft): Input | undefined {
  const isEmpty = (input: Input) =>
    choicesOf(form, draft, input).every(({ name }) => name === null) &&
    !(input.field === 'at' && followsPoint(form, draft));
  const either = inputsOf(form).filter(({ required }) => required === 'either');
  return (either.every(isEmpty) && either[0]) || inputsOf(form).find((own) => own.required === true && isEmpty(own));
}

export function commandsOf(form: FeatureForm, draft: Draft): Pick<PreviewRequest, 'command' | 'formulas'> {
  if (lackingInput(form, draft)) return { formulas: {} };
  const placement = inputsOf(form).flatMap((input) => {
    const values = draft.choices[input.field]?.map((choice) => written(input, choice));
    return values ? [[fieldOf(input), input.many ? values : values[0]] as const] : [];
  });
  const name = draft.name?.trim() || form.name;
  const path = form.isNew ? `${form.body.path}\\${name}` : form.path;
  const attributes: Record<string, string | boolean> = {};
  const formulas: Record<string, PreviewRequest['formulas'][string]> = {};
  for (const { path: attribute, type, cosmetic } of attributesOf(form, draft)) {
    // A new feature gets every value, or the engine would infer some from those that are left out.
    if (!(attribute in draft.texts) && (!form.isNew || cosmetic)) continue;
    const text = textOf(form, draft, attribute);
    const body = formulaIn(text);
    if (body !== undefined) formulas[attribute] = { op: 'formula.create', target: `${path}\\${attribute}`, body };
    attributes[attribute] =
      type === 'Boolean' ? text === 'true' : body === undefined ? text : form.values[attribute]!.exact;
  }
  const fields = { ...Object.fromEntries(placement), attributes };
  const command = form.isNew
    ? ({ op: 'feature.create', type: form.type.name, name, under: form.body.path, ...fields } as const)
    : ({ op: 'feature.edit', target: path, ...fields } as const);
  return { command, formulas };
}
