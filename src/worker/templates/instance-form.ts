/** What the tool shows that instantiates a template, or gives an instance other inputs. */
import { inCurrentNames } from '../../design/stable-names.ts';
import { instanceAround, isUserFeature } from '../../design/template/user-feature.ts';
import type { UserFeature } from '../../design/template/user-feature.ts';
import type { Binding } from '../../engine/templates.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { FigureValue } from '../../knowledge/datum/figure-value.ts';
import type { Document } from '../../model/document.ts';
import { Node } from '../../model/node.ts';
import { LENGTH } from '../../units/number-type.ts';
import { displayUnit, exactText } from '../../units/show.ts';
import { boxed, findValueType, showValue } from '../../units/value.ts';
import type { Session } from '../../workspace/session.ts';
import { fits, matchByName } from '../../workspace/templates/bind.ts';
import type { FoundTemplate } from '../../workspace/templates/definition.ts';
import type { BindingInput } from '../../workspace/templates/input-fields.ts';
import { summarise } from '../../workspace/templates/summary.ts';
import type { TemplateSummary } from '../../workspace/templates/summary.ts';
import { bindingOf } from '../../workspace/templates/user-features.ts';
import { nodeOf } from '../lookup.ts';

export type InstanceSubject =
  { readonly file?: string; readonly template: string } | { readonly node: string; readonly update?: boolean };

/** Without `given` it is what the instance has already. */
export interface Choice {
  readonly label: string;
  readonly given?: BindingInput;
  /** Of a point that the instance was given by its coordinates. */
  readonly at?: readonly string[];
}

export type InputForm = TemplateSummary['inputs'][number] & {
  /** It may be typed in. */
  readonly takesValue: boolean;
  readonly current?: Choice;
  readonly namesake?: Choice;
  /** The paths of the nodes that fit. */
  readonly options: readonly string[];
};

export interface InstanceForm extends Omit<TemplateSummary, 'inputs'> {
  readonly inputs: readonly InputForm[];
  /** Of an instance that exists. */
  readonly path?: string;
}

const MOST_OPTIONS = 200;

function coordinatesOf({ options }: Session, binding: Binding): string[] | undefined {
  const value = binding instanceof Node || 'element' in binding ? undefined : binding.value;
  if (!(value instanceof FigureValue) || value.figure.kind !== 'point') return undefined;
  return value.figure.at.map((length) => exactText(length, displayUnit(LENGTH, options)));
}

export function labelOf({ options }: Session, document: Document, binding: Binding): string {
  if (binding instanceof Node) return binding.path;
  if ('element' in binding) return inCurrentNames(document, binding.element.name);
  const { value } = binding;
  if (!(value instanceof FigureValue) || value.figure.kind !== 'point') return showValue(value, options);
  return value.figure.at.map((length) => showValue(boxed(length, LENGTH), options)).join(', ');
}

function asGiven(binding: Binding): BindingInput | undefined {
  if (binding instanceof Node) return binding.path;
  return 'element' in binding ? ({ [binding.element.kind]: binding.element.name } as BindingInput) : undefined;
}

function templateOf(session: Session, subject: InstanceSubject, instance: UserFeature | undefined): FoundTemplate {
  const { file, template } = instance?.origin ?? (subject as { file?: string; template: string });
  const own =
    'node' in subject && !subject.update ? (instance?.origin.definition as FoundTemplate | undefined) : undefined;
  return own ?? session.templates.require(undefined, session.activeDocument, file, template);
}

export function instanceForm(
  session: Session,
  subject: InstanceSubject,
): InstanceForm | { refusal: string } | undefined {
  const { activeDocument: document } = session;
  const node = 'node' in subject ? nodeOf(session, subject.node) : undefined;
  const instance = isUserFeature(node) ? node : undefined;
  if (!document || ('node' in subject && !instance)) return undefined;
  try {
    const template = templateOf(session, subject, instance);
    const summary = summarise(template);
    const nodes = document
      .subtree()
      .filter((own) => own.parent && !instanceAround(own) && !(instance && own.isWithin(instance)));
    const inputs = template.inputs.map((input, i): InputForm => {
      const [current, namesake] = [instance && bindingOf(instance, input.name), matchByName(session, document, input)];
      return {
        ...summary.inputs[i]!,
        takesValue: ['number', 'string', 'boolean'].includes(findValueType(input.type)?.kind ?? ''),
        current: current && { label: labelOf(session, document, current), at: coordinatesOf(session, current) },
        namesake: namesake && { label: labelOf(session, document, namesake), given: asGiven(namesake) },
        options: nodes
          .filter((own) => fits(session, input, own))
          .slice(0, MOST_OPTIONS)
          .map(({ path }) => path),
      };
    });
    return { ...summary, inputs, path: instance?.path };
  } catch (error) {
    if (error instanceof KnurlError) return { refusal: error.message };
    throw error;
  }
}
