import { instanceAround, isUserFeature } from '../../design/template/user-feature.ts';
import type { Session } from '../../workspace/session.ts';
import { outerInstancesOf } from '../../workspace/templates/commands.ts';
import { bindingOf } from '../../workspace/templates/user-features.ts';
import { nodeOf } from '../lookup.ts';
import { catalogs } from './catalogs.ts';
import { instanceForm, labelOf } from './instance-form.ts';
import { instancePreview } from './instance-preview.ts';
import { templateDraft, templateForm } from './template-form.ts';

/** How many instances of the active document are behind their templates. */
function outdatedInstances({ activeDocument, templates }: Session): number {
  const instances = activeDocument ? outerInstancesOf(activeDocument) : [];
  return instances.filter((own) => !own.settings.locked && templates.freshness(undefined, own).status === 'outdated')
    .length;
}

function instanceOrigin(session: Session, { id }: { id: string }) {
  const instance = nodeOf(session, id);
  if (!isUserFeature(instance)) return undefined;
  const { template, file, inputs = new Map<string, never>() } = instance.origin;
  return {
    template,
    file,
    ...session.templates.freshness(undefined, instance),
    inputs: [...inputs.keys()].map((name) => {
      const binding = bindingOf(instance, name);
      return { name, label: binding ? labelOf(session, instance.document, binding) : 'Deleted' };
    }),
  };
}

/** A click on what an instance has made is meant for the instance. */
function outermost(session: Session, { id }: { id: string }): string {
  const node = nodeOf(session, id);
  return (node && instanceAround(node)?.id) ?? id;
}

export const TEMPLATE_VIEWS = {
  outermost,
  catalogs,
  instanceForm,
  instanceOrigin,
  outdatedInstances,
  templateDraft,
  templateForm,
};
export const SLOW_TEMPLATE_VIEWS = { instancePreview };
