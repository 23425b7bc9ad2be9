import { fileMeant } from '../../automation/generative/imports.ts';
import { describeLoop } from '../../automation/generative/loop/commands.ts';
import { Loop } from '../../automation/generative/loop/loop.ts';
import { describeTypes, entryOf } from '../../automation/generative/types/all-types.ts';
import type { PackageEntry } from '../../automation/generative/types/all-types.ts';
import { sketchType } from '../../automation/generative/types/sketches.ts';
import { describeTemplate } from '../../automation/generative/types/templates.ts';
import { Sketch } from '../../design/sketch/sketch.ts';
import type { Problem } from '../../engine/computation.ts';
import { inTrial } from '../../engine/trial.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { numberedName } from '../../model/names.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf } from '../lookup.ts';
import { rehearse } from '../modelling/rehearse.ts';
import { summariseEdited } from '../summaries/node-summary.ts';
import type { EditedNode } from '../summaries/node-summary.ts';

export interface LoopFields {
  readonly name: string;
  readonly context: string;
  readonly from: string;
  readonly to: string;
  readonly inputs: readonly { readonly name: string; readonly path: string }[];
  readonly body: string;
}

export interface LoopForm {
  readonly existing?: EditedNode & { readonly instances: number };
  readonly fields: LoopFields;
}

/** `target` is the id of the context of a new one. */
function loopForm(session: Session, args: { document: number; node?: string; target?: string }): LoopForm | undefined {
  const document = documentOf(session, args.document);
  if (!document) return undefined;
  const [loop, chosen] = [args.node, args.target].map((id) => (id === undefined ? undefined : document.byId(id)));
  if (!(loop instanceof Loop)) {
    const context = (chosen ?? document.child('PartBody') ?? document).path;
    return {
      fields: { name: numberedName(document.relations, 'Loop'), context, from: '1', to: '1', inputs: [], body: '' },
    };
  }
  const { name, context, from, to, inputs, body, instances } = describeLoop(loop);
  const given = Object.entries(inputs).map(([own, path]) => ({ name: own, path: path ?? '' }));
  return {
    existing: { ...summariseEdited(session, loop), instances: instances.length },
    fields: { name, context: context ?? '', from, to, inputs: given, body },
  };
}

export interface GenerativeDraft {
  readonly body: string;
  readonly loop?: Omit<LoopFields, 'body' | 'name'> & { readonly target?: string };
}

/** Enough to meet a name that lacks its `$i$`, and few enough to keep up with typing. */
const PASSES_TRIED = 3;

function commandFor({ body, loop }: GenerativeDraft) {
  if (!loop) return { op: 'script.generate', body } as const;
  const { target, context, from } = loop;
  const inputs = Object.fromEntries(loop.inputs.map(({ name, path }) => [name, path]));
  const fields = { body, context, inputs, from, to: `min(${loop.to}, (${from}) + ${PASSES_TRIED - 1})` };
  return target === undefined
    ? ({ op: 'loop.create', ...fields } as const)
    : ({ op: 'loop.edit', target, ...fields } as const);
}

/** For queries only. It tries the draft and takes it back. */
function generativeProblems(session: Session, draft: GenerativeDraft): Problem[] {
  if (draft.body.trim() === '') return [];
  const { answer = [], refusal } = rehearse(session, commandFor(draft), ({ messages }) => messages);
  if (refusal) return [{ severity: 'error', message: refusal.message, line: refusal.line, column: refusal.column }];
  return answer.flatMap(({ text }) => {
    const [, line, message] = /^Line (\d+): (.*)$/s.exec(text) ?? [];
    const column = (draft.body.split('\n')[Number(line) - 1] ?? '').search(/\S/) + 1;
    return message === undefined ? [] : { severity: 'warning' as const, message, line: Number(line), column };
  });
}

/** The templates and sketches of a file, or the templates of the active document. */
function importedTypes(session: Session, written: string | undefined): PackageEntry[] {
  const { activeDocument: document, templates, links } = session;
  if (!document) return [];
  const file = written === undefined ? undefined : fileMeant(session, written);
  try {
    const found = inTrial(session, (trial) =>
      templates.names(trial, document, file).flatMap((name) => templates.find(trial, document, file, name) ?? []),
    );
    const nodes = file === undefined || /\.catalog$/i.test(file) ? [] : links.read(file).subtree();
    const sketches = nodes.filter((node) => node instanceof Sketch).map(sketchType);
    const types = [...found.map(describeTemplate), ...sketches].map(entryOf);
    return types.length > 0 ? [{ name: file ?? document.name, types, lacking: [] }] : [];
  } catch (error) {
    // The list of problems tells of an import that cannot be read.
    if (error instanceof KnurlError) return [];
    throw error;
  }
}

/** For queries only. */
const generativeTypes = (session: Session, { imports }: { imports: readonly string[] }): PackageEntry[] => [
  ...[...imports, undefined].flatMap((file) => importedTypes(session, file)),
  ...describeTypes(),
];

export const GENERATIVE_VIEWS = { generativeTypes, loopForm };
export const SLOW_GENERATIVE_VIEWS = { generativeProblems };
