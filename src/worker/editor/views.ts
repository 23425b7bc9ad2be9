import { actionInputs } from './action-inputs.ts';
import { catalogueEntries, typeEntries, typeNames } from './catalogue.ts';
import { draftNames, draftRespelling } from './draft-names.ts';
import { freshListName, listItems } from './list-items.ts';
import { lawCurve, scriptValues } from './rehearsals.ts';
import {
  completions,
  definition,
  formatted,
  hoverText,
  quickFixesAt,
  renamable,
  renaming,
  signatures,
} from './services.ts';
import { uses } from './uses.ts';

export const EDITOR_VIEWS = {
  actionInputs,
  catalogueEntries,
  completions,
  definition,
  draftNames,
  draftRespelling,
  formatted,
  freshListName,
  hoverText,
  listItems,
  quickFixesAt,
  renamable,
  renaming,
  signatures,
  typeEntries,
  typeNames,
  uses,
};

/** They run scripts, which may measure solids. */
export const SLOW_EDITOR_VIEWS = { lawCurve, scriptValues };
