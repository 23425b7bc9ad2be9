import type { SelectedNode } from '../../worker/summaries/selected-node.ts';
import type { Situation } from '../actions/action.ts';

type Test = (node: SelectedNode) => boolean;

export const selectedThat = ({ selection = [] }: Situation, test: Test) => selection.filter(test);

export const someSelected = ({ selection = [] }: Situation, test: Test) => selection.some(test);

/** False while nothing is selected. */
export const everySelected = ({ selection = [] }: Situation, test: Test) =>
  selection.length > 0 && selection.every(test);

export const soleSelected = ({ selection = [] }: Situation) => (selection.length === 1 ? selection[0] : undefined);
