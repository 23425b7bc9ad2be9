import { useState } from 'react';
import type { Candidate } from '../../worker/products/forms.ts';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';
import { useQuery } from '../engine/use-query.ts';
import { selectPath } from '../nodes/select-path.ts';
import { Notice } from '../widgets/notice.tsx';
import { Select } from '../widgets/select.tsx';
import { runIn } from './run-in.ts';
import { fileFor, SourceList } from './source-list.tsx';

/** An external parameter that is to follow something else. */
export interface Relinked {
  readonly path: string;
  readonly holder?: number;
  readonly type: string;
  readonly source?: string;
}

/** Makes an external parameter from a publication, or relinks one. */
export function ExternalDialog({ relinked }: { relinked?: Relinked }) {
  const [chosen, choose] = useState<Candidate>();
  const [wanted, setWanted] = useState(relinked?.source);
  const { answer, busy } = useQuery('publicationsIn', { file: chosen?.file, document: chosen?.document });
  const offered = (chosen && !busy ? (answer?.publications ?? []) : []).filter(({ type }) =>
    relinked ? type === relinked.type : type !== '',
  );
  const publication = (offered.find(({ name }) => name === wanted) ?? offered[0])?.name;
  async function link() {
    const file = await fileFor(chosen!);
    if (relinked) return runIn(relinked.holder, { op: 'external.relink', target: relinked.path, file, publication });
    return selectPath((await engine.run({ op: 'external.create', file, publication })).result.path);
  }
  return (
    <FormDialog
      title={relinked ? `Relink ${relinked.path}` : 'External parameter'}
      description="It follows a parameter that another document publishes."
      verb={relinked ? 'Relink' : 'Link'}
      ready={publication !== undefined || (relinked !== undefined && chosen !== undefined)}
      onSubmit={link}
    >
      <SourceList chosen={chosen} onChoose={choose} />
      {publication !== undefined && (
        <Field label="Publication">
          <Select
            label="Publication"
            value={publication}
            options={offered.map(({ name, type }) => ({ value: name, label: `${name} (${type})` }))}
            onChange={setWanted}
          />
        </Field>
      )}
      {chosen && !busy && publication === undefined && (
        <Notice severity="warning">
          {answer?.refusal ??
            `${chosen.name} publishes no ${relinked?.type ?? 'parameter'}. Publish one there, or copy one and use Paste special.`}
        </Notice>
      )}
    </FormDialog>
  );
}
