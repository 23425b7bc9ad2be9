import { z } from 'zod';
import type { Host } from '../../engine/host.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Value } from '../../units/value.ts';
import { Action } from '../action/action.ts';
import { STATEMENTS_FORM } from '../script/forms.ts';
import type { ScriptRun } from '../script/script-run.ts';
import { launch } from './launch.ts';

export const MACRO_STEM = 'VB Script';

/** The names in `a, b`, in `ByVal a As Double`, or in a check's `H: Hole`. */
export const inputNamesOf = (formals: string) =>
  formals
    .split(/[,;\n]/)
    .map((part) =>
      part
        .trim()
        .replace(/^By(Val|Ref)\s+|(:|\sAs\s).*/gi, '')
        .trim(),
    )
    .filter((name) => name !== '');

/** An action in CATScript. It finds nodes by their names as it runs, so it does not follow a renaming. */
export class Macro extends Action {
  override get kind(): string {
    return 'macro';
  }

  override get typeName(): string {
    return 'VBScript';
  }

  override get isEkl(): boolean {
    return false;
  }

  override form(): ScriptForm {
    return STATEMENTS_FORM;
  }

  override run(): 'ok' {
    const { fault } = this.script;
    if (fault) throw new KnurlError(fault.code, fault.message, fault);
    return 'ok';
  }

  override perform(run: ScriptRun, values: readonly Value[]): void {
    const { path, document, script, formals } = this;
    launch(run, { name: path, document, source: script.source, inputs: inputNamesOf(formals) }, values);
  }

  protected override checkMacro({ macros }: Host, source: string): void {
    macros.check(source, inputNamesOf(this.formals));
  }
}

export const macroKind = defineKind(
  'macro',
  { inputs: z.string().optional(), body: z.string() },
  {
    create: (document, name, { body, inputs }) => new Macro(document, name, body, inputs),
    resolve: (macro, _, { host }) => macro.bindSaved(host),
    save: ({ formals, script }) => ({ inputs: formals || undefined, body: script.source }),
  },
);
