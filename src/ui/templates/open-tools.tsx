import type { ComponentProps } from 'react';
import type { TemplateKind } from '../../engine/templates.ts';
import type { InstanceSubject } from '../../worker/templates/instance-form.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { engine } from '../engine/engine.ts';
import { select } from '../nodes/selection.ts';
import { openTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const TemplateTool = onDemand(() => import('./template-tool.tsx'));
const InstanceTool = onDemand(() => import('./instance-tool.tsx'));
const RetemplateDialog = onDemand(() => import('./retemplate-dialog.tsx'));
const FilingDialog = onDemand(() => import('../catalog/filing-dialog.tsx'));

export function newTemplate(document: number, kind: TemplateKind, components: readonly string[]): void {
  const start = { kind, name: '', comment: '', components, published: {}, roles: {} };
  select(undefined);
  openTool(
    document,

    <TemplateTool start={start} />,
  );
}

export async function editTemplate(document: number, id: string): Promise<void> {
  const start = await engine.query('templateDraft', { id });
  if (start)
    openTool(
      document,

      <TemplateTool start={start} node={id} />,
    );
}

export function openInstanceTool(document: number, subject: InstanceSubject): void {
  select(undefined);
  openTool(
    document,

    <InstanceTool document={document} subject={subject} />,
  );
}

/** An instance whose template asks for more than it did gets the tool, to pick that. */
export async function updateInstance(document: number, { id, path }: { id: string; path: string }): Promise<void> {
  const form = await engine.query('instanceForm', { node: id, update: true });
  if (form && 'inputs' in form && form.inputs.some(({ current }) => !current))
    openInstanceTool(document, { node: id, update: true });
  else await engine.run({ op: 'instance.update', target: path });
}

export const replaceTemplate = (props: ComponentProps<typeof RetemplateDialog>) =>
  openDialog(<RetemplateDialog {...props} />);

export const fileInCatalog = (node: { name: string; path: string }) => openDialog(<FilingDialog node={node} />);
