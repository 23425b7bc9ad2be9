/** What the buttons and keys of the sketcher do. Each is run in its turn. */
import { select } from '../../nodes/selection.ts';
import { isFrame } from '../plane/figure.ts';
import { NOTHING_UNDER_WAY, useSketcher } from '../sketcher-state.ts';
import type { Tool } from '../sketcher-state.ts';
import { commit, draftOf } from './commit.ts';
import { CONSTRAINTS, holdsFor, isConstraintTool } from './constraining.ts';
import type { ConstraintTool } from './constraining.ts';
import type { Draft } from './draft.ts';

const { getState, setState } = useSketcher;

async function change(edit: (draft: Draft) => void): Promise<void> {
  const { sketch } = getState();
  if (!sketch) return;
  const draft = draftOf(sketch);
  edit(draft);
  await commit(sketch, draft);
}

/** A dimension that is selected by itself also shows in the properties. */
export function setSelected(selected: readonly string[]): void {
  const { sketch, target } = getState();
  setState({ selected, notice: undefined });
  const dimension = selected.length === 1 ? sketch?.dimensions.find(({ id }) => id === selected[0]) : undefined;
  select(dimension?.parameter.id ?? target?.id);
}

/** Gives whether the selection suited it. One that cannot come to suit it is dropped. */
export async function constrainSelected(tool: ConstraintTool): Promise<boolean> {
  const { sketch, selected } = getState();
  const holds = sketch && holdsFor(tool, selected, sketch.elements);
  if (holds) {
    setSelected([]);
    await change((draft) => holds.forEach((hold) => draft.constrain(hold)));
  } else if (selected.length >= CONSTRAINTS[tool].most) {
    setSelected([]);
    setState({ notice: `That does not fit. Pick ${CONSTRAINTS[tool].needs}.` });
  }
  return holds !== undefined;
}

/** Choosing the tool that is in hand puts it down. A constraint takes the selection at once, if that suits it. */
export async function chooseTool(tool: Tool): Promise<void> {
  const { tool: before, selected, sketch } = getState();
  setState({ ...NOTHING_UNDER_WAY, tool: tool === before ? 'select' : tool });
  const elements = selected.filter((id) => !sketch?.constraints.some((constraint) => constraint.id === id));
  const takesSelection =
    isConstraintTool(tool) || ((tool === 'dimension' || tool === 'radius') && elements.length <= 2);
  setSelected(before === 'select' && takesSelection ? elements : []);
  if (isConstraintTool(tool) && getState().selected.length > 0 && (await constrainSelected(tool)))
    setState({ tool: 'select' });
}

/** Gives up one thing: a drag, what is half drawn or picked, the tool, or the selection. */
export function stepBack(): void {
  const { drag, clicks, selected, tool } = getState();
  const keepsTool = drag !== undefined || selected.length > 0 || clicks.length > 0;
  setState({ ...NOTHING_UNDER_WAY, tool: keepsTool ? tool : 'select' });
  if (!drag) setSelected([]);
}

export async function deleteSelected(): Promise<void> {
  const { selected } = getState();
  if (selected.every(isFrame)) return;
  setSelected([]);
  await change((draft) => draft.remove(selected));
}

/** Of the selected curves, or else of those that are drawn next. */
export async function toggleConstruction(): Promise<void> {
  const { selected, sketch, construction } = getState();
  if (!sketch?.elements.some(({ kind, id }) => kind !== 'point' && selected.includes(id)))
    return setState({ construction: !construction });
  setSelected([]);
  await change((draft) => draft.toggleConstruction(selected));
}

export function selectEverything(): void {
  setState({ ...NOTHING_UNDER_WAY, tool: 'select' });
  setSelected(getState().sketch?.elements.map(({ id }) => id) ?? []);
}
