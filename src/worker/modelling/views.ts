import type { CommandOf } from '../../workspace/all-commands.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { featureForm } from './feature-form.ts';
import { featurePreview } from './feature-preview.ts';
import { massProperties } from './mass.ts';
import { drawnMeasures, itemsOf, measureTrial } from './measuring.ts';

/** For queries only. The workspace is left without the file. */
function exportedSolids(session: Session, fields: Omit<CommandOf<'geometry.export'>, 'op'>): Uint8Array {
  return session.trialNow({ op: 'geometry.export', ...fields }, ({ result }) => session.files.require(result.file));
}

function nodeReference(session: Session, { id }: { id: string }) {
  const node = nodeOf(session, id);
  return node && referenceTo(node);
}

export const MODELLING_VIEWS = { featureForm, itemsOf, nodeReference };

export const SLOW_MODELLING_VIEWS = { drawnMeasures, exportedSolids, featurePreview, massProperties, measureTrial };
