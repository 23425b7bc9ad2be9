/** What the editor of a template shows. */
import { inCurrentNames } from '../../design/stable-names.ts';
import { TemplateNode } from '../../design/template/template.ts';
import { instanceAround } from '../../design/template/user-feature.ts';
import { hasFigure } from '../../design/wireframe/geometry-at.ts';
import type { TemplateKind } from '../../engine/templates.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { capture } from '../../workspace/templates/capture.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';

/** Nodes are given by their ids. */
export interface TemplateDraft {
  readonly kind: TemplateKind;
  readonly name: string;
  readonly comment: string;
  readonly components: readonly string[];
  /** Names by the ids of parameters. */
  readonly published: Readonly<Record<string, string>>;
  /** Names by the paths or stable names of what inputs stand for. */
  readonly roles: Readonly<Record<string, string>>;
  readonly result?: string;
}

export interface TemplateForm {
  readonly path?: string;
  readonly components: readonly NodeReference[];
  readonly inputs: readonly { name: string; type: string; source: string; label: string }[];
  readonly parameters: readonly (NodeReference & { readonly label: string; readonly freeName: string })[];
  readonly results: readonly NodeReference[];
  readonly problem?: string;
}

const MOST_OFFERED = 200;

export function templateDraft(session: Session, { id }: { id: string }): TemplateDraft | undefined {
  const node = nodeOf(session, id);
  if (!(node instanceof TemplateNode)) return undefined;
  const { components, published, roles, result } = node.recipe;
  return {
    kind: node.templateKind,
    name: node.name,
    comment: node.settings.comment ?? '',
    components: components.map((own) => own.id),
    published: Object.fromEntries(published.map(({ parameter, name }) => [parameter.id, name])),
    roles: Object.fromEntries(
      roles.map(({ source, name }) => [source instanceof Node ? source.path : source.element.name, name]),
    ),
    result: result?.id,
  };
}

/** Those that were chosen themselves come first. */
function parametersIn(components: readonly Node[]): TemplateForm['parameters'] {
  return components
    .toSorted((a, b) => Number(b instanceof Parameter) - Number(a instanceof Parameter))
    .flatMap((root) =>
      root
        .subtree()
        .filter((node) => node instanceof Parameter && !instanceAround(node))
        .map((node) => {
          const label = root.name + node.path.slice(root.path.length);
          const isReserved = node.builtIn && node.name === 'Activity';
          return { ...referenceTo(node), label, freeName: isReserved ? `${node.parent!.name} active` : node.name };
        }),
    )
    .filter((own, i, all) => i < MOST_OFFERED && all.findIndex(({ id }) => id === own.id) === i);
}

export function templateForm(
  session: Session,
  args: { node?: string; kind: TemplateKind; components: readonly string[] },
): TemplateForm | undefined {
  const { activeDocument: document } = session;
  if (!document) return undefined;
  const [edited, components] = [nodeOf(session, args.node), nodesOf(session, args.components)];
  const form = {
    path: edited?.path,
    components: components.map(referenceTo),
    inputs: [],
    parameters: args.kind === 'document' ? [] : parametersIn(components),
    results: components
      .flatMap((root) => root.subtree().filter(hasFigure))
      .slice(0, MOST_OFFERED)
      .map(referenceTo),
  };
  if (components.length === 0 && args.kind !== 'document') return form;
  try {
    const recipe = { components, roles: [], published: [] };
    const { inputs } = capture(session, {
      document,
      name: 'The template',
      settings: {},
      templateKind: args.kind,
      recipe,
    });
    return {
      ...form,
      inputs: inputs.map(({ name, type, source, from }) => ({
        ...{ name, type, source },
        label: from instanceof Node ? source : inCurrentNames(document, source),
      })),
    };
  } catch (error) {
    if (error instanceof KnurlError) return { ...form, problem: error.message };
    throw error;
  }
}
