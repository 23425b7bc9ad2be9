import { enforceLimit } from '../../errors/limits.ts';
import { refuse } from '../inputs.ts';
import type { Scope, Shape } from '../occt/scope.ts';

const PATH = '/import.step';
const DAMAGED = 'The STEP file is damaged; export it again.';

/** OpenCascade skips what it cannot follow, and gives whatever is left as if it were the whole. */
function countSolids(text: string): number {
  const code = text.replace(/'[^']*'|\/\*[^]*?(\*\/|$)/g, '');
  const defined = new Set(Array.from(code.matchAll(/#(\d+)\s*=/g), ([, id]) => Number(id)));
  for (const [reference, id] of code.matchAll(/#(\d+)/g)) {
    if (Number(id) !== 0 && !defined.has(Number(id)))
      refuse(`The STEP file is damaged: its entity ${reference} is missing.`);
  }
  return code.match(/=\s*(MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)\b/g)?.length ?? 0;
}

/** The solids of a STEP file, in millimetres whatever its own unit. */
export function readStep(scope: Scope, text: string): Shape {
  enforceLimit('fileBytes', text.length);
  const content = text.trimStart();
  if (!content.startsWith('ISO-10303-21')) refuse('This is not a STEP file: it does not start with ISO-10303-21.');
  if (!content.includes('END-ISO-10303-21'))
    refuse('The STEP file is cut short: it does not end with END-ISO-10303-21.');
  const declared = countSolids(content);

  const { oc } = scope;
  const reader = scope.own(new oc.STEPControl_Reader(), (owned) => owned.ClearShapes());
  oc.FS.writeFile(PATH, content);
  try {
    scope.attempt(DAMAGED, () => {
      if (reader.ReadFile(PATH) !== 'IFSelect_RetDone') refuse(DAMAGED);
      reader.TransferRoots();
    });
  } finally {
    oc.FS.unlink(PATH);
  }
  const solids = reader.NbShapes() === 0 ? [] : scope.parts(scope.shape(reader.OneShape()), 'TopAbs_SOLID').all;
  if (solids.length < declared)
    refuse(`Only ${solids.length} of the ${declared} solids in the STEP file can be read; export it again.`);
  if (solids.length === 0)
    refuse('The STEP file holds no solid; export the part as a solid, not as surfaces or a mesh.');
  return scope.compound(solids);
}
