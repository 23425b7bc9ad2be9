import { z } from 'zod';
import { defineKind } from '../../engine/node-kind.ts';
import { digest } from '../../geometry/recipe-key.ts';
import type { ImportStep } from '../../geometry/recipe.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { requireInBody } from '../body/commands.ts';
import { Feature } from '../feature/feature.ts';

/** A STEP file, kept whole in the document. */
export class ImportedSolid extends Feature {
  private knownDigest: string | undefined;

  /** `file` only says where it came from. */
  constructor(
    document: Document,
    name: string,
    readonly file: string,
    readonly text: string,
  ) {
    super(document, name);
    this.adoptActivity();
  }

  get kind(): string {
    return 'imported-solid';
  }

  get typeName(): string {
    return 'ImportedSolid';
  }

  /** At most what it takes up in a saved file, where each line is quoted and indented. */
  get storedBytes(): number {
    return new TextEncoder().encode(JSON.stringify(this.text)).length + 12 * this.text.split('\n').length;
  }

  step(): ImportStep {
    return { kind: 'import', id: this.id, text: this.text };
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(this.id).text((this.knownDigest ??= digest(this.text)));
  }
}

export const importedSolidKind = defineKind(
  'imported-solid',
  { file: z.string(), lines: z.array(z.string()) },
  {
    create: (document, name, { file, lines }) => new ImportedSolid(document, name, file, lines.join('\n')),
    resolve: (solid: ImportedSolid) => requireInBody(solid),
    save: ({ file, text }) => ({ file, lines: text.split('\n') }),
  },
);
