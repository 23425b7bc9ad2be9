import { sourcesOf } from '../../knowledge/link/file-link.ts';
import { packDocument } from '../../workspace/archive/pack.ts';
import type { Session } from '../../workspace/session.ts';
import { assembly } from './assembly.ts';
import { candidates, component, externalLink, links, publications, publicationsIn } from './forms.ts';
import { placeOf, poseOf } from './places.ts';
import { bill, exportedBill, totalMass } from './weighing.ts';

/** For queries only: the active document and all that it links to as a zip, unless it links to nothing. */
function packedDocument(session: Session): Uint8Array | undefined {
  const { activeDocument: document } = session;
  return document && sourcesOf(document).length > 0 ? packDocument(session, document) : undefined;
}

export const PRODUCT_VIEWS = {
  assembly,
  candidates,
  component,
  externalLink,
  links,
  packedDocument,
  placeOf,
  poseOf,
  publications,
};

export const SLOW_PRODUCT_VIEWS = { bill, exportedBill, publicationsIn, totalMass };
