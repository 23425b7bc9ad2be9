import { parameterRange } from '../views/parameters.ts';
import { hiddenChildren, treeMatch, treeRange } from '../views/tree.ts';
import { equivalenceForm } from './equivalence-form.ts';
import { formats } from './formats.ts';
import { freshName, holders, moves, pastePlace } from './placement.ts';
import { waitingRelations } from './waiting.ts';

export const PARAMETER_VIEWS = {
  equivalenceForm,
  formats,
  freshName,
  hiddenChildren,
  holders,
  moves,
  parameterRange,
  pastePlace,
  treeMatch,
  treeRange,
  waitingRelations,
};
