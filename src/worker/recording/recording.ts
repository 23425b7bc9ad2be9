import type { UndoStep } from '../../model/history.ts';
import type { CommandOf, Commands } from '../../workspace/all-commands.ts';
import { saveDocument } from '../../workspace/file/save.ts';
import { toPortableName } from '../../workspace/portable-name.ts';
import type { Session } from '../../workspace/session.ts';
import { REPLAYED_ENDING } from '../../workspace/step.ts';
import type { Step } from '../../workspace/step.ts';
import type { Change } from '../storage/records.ts';

/** Items of a commands file, each as a line of JSON, and what the user should know of them. */
export interface Take {
  readonly lines: readonly string[];
  readonly warning?: string;
}

const CHUNK = 0x2000;

/** Text stays readable where it gives the same bytes back. */
function writeBytes(bytes: Uint8Array): string | { base64: string } {
  try {
    if (!bytes.includes(0)) return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // It is not UTF-8.
  }
  let binary = '';
  for (let i = 0; i < bytes.length; i += CHUNK) binary += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  return { base64: btoa(binary) };
}

const lineOf = (step: Step) =>
  JSON.stringify(step, function (this: Record<string, unknown>, key, value: unknown) {
    // Node's buffers turn themselves into JSON first.
    const own = this[key];
    return own instanceof Uint8Array || own instanceof ArrayBuffer ? writeBytes(new Uint8Array(own)) : value;
  });

/** Writes what happens to a session as the steps that make it happen again. */
export class Recording {
  /** The undo steps from before the start, which a replay lacks. */
  private earlier = new WeakSet<UndoStep>();

  constructor(private readonly session: Session) {}

  /** The session as it stands. A replay has no undo history from before it. */
  start(): Take {
    const { session } = this;
    const { documents, files, options, formats, history } = session;
    this.earlier = new WeakSet(history.steps);
    const start = {
      op: 'workspace.start',
      options,
      valueFormats: formats,
      active: documents.active?.serial,
      lastDocumentId: documents.opened,
      documents: documents.all.map((document) => {
        const { serial: id, file, modified, inBackground, sources } = document;
        return {
          id,
          file,
          modified,
          background: inBackground || undefined,
          sources: sources.size > 0 ? [...sources].map(({ serial }) => serial) : undefined,
          data: saveDocument(session, document),
        };
      }),
      files: files.names.map((name) => ({ name, data: files.get(name) })),
    } as unknown as CommandOf<'workspace.start'>;
    const volatile = documents.all.flatMap((document) => document.subtree()).find(({ settings }) => settings.volatile);
    const warning =
      volatile && `${volatile.path} is volatile, so a replay starts without it and fails where it is used.`;
    return { lines: [lineOf(start)], warning };
  }

  /** Called after each change. */
  note({ commands, options: { gesture, time, answers: given = [] }, answers: asked }: Change): Take {
    const answers = [...given, ...asked];
    const { nextUndo, nextRedo } = this.session.history;
    const op = [commands].flat()[0]?.op;
    const step = op === 'undo' ? nextRedo : op === 'redo' ? nextUndo : undefined;
    if (step && this.earlier.has(step)) return this.start();
    if (Array.isArray(commands) && commands.length === 0) return { lines: [] };
    const isPlain = gesture === undefined && time === undefined && answers.length === 0;
    return {
      lines: [lineOf(isPlain ? commands : { commands, gesture, time, answers: answers.length ? answers : undefined })],
    };
  }

  /** A replay leaves its result in a file of its own, never over the original. */
  end(): Take {
    const name = this.session.activeDocument?.name;
    const save: Commands = { op: 'document.save', file: `${toPortableName(name ?? '')}${REPLAYED_ENDING}` };
    return { lines: name === undefined ? [] : [lineOf(save)] };
  }
}
