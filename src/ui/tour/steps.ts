import { actionOf } from '../actions/all-actions.ts';
import { keysOf } from '../actions/keys.ts';

interface TourStep {
  readonly title: string;
  readonly text: string;
  /** The selector of what is outlined. */
  readonly target?: string;
  /** Where the card stands: near its target, and clear of both that and the part. */
  readonly over: 'dock-left' | 'dock-right' | 'properties';
}

const keys = (id: string) => keysOf(actionOf(id)) ?? '';

export const STEPS: readonly TourStep[] = [
  {
    title: 'Welcome to Knurl',
    text: 'You write down what a part must obey, and its solid follows. Drag to orbit it and scroll to zoom, or take a minute to be shown round.',
    over: 'dock-right',
  },
  {
    title: 'The specification tree',
    text: 'It holds the parameters, the features, and the relations between them. Double-click a value to change it, or a formula, rule or check to edit it.',
    target: '#tree',
    over: 'dock-left',
  },
  {
    title: 'Properties',
    text: 'Select something in the tree or on the part to see its value, what drives it and what uses it.',
    target: '#properties',
    over: 'dock-right',
  },
  {
    title: 'Values and formulas',
    text: 'The f(x) table below lists every parameter. Change one: type a number, with any unit that fits, or = and a formula. Design tables, checks and editors open beside it.',
    target: '#dock',
    over: 'properties',
  },
  {
    title: 'The checks light',
    text: `It is green while every check passes. If a change of yours fails one, click it to learn why, or undo with ${keys('history.undo')}.`,
    target: '.checks-light',
    over: 'properties',
  },
  {
    title: 'Make it yours',
    text: `Add parameters, rules and features from the toolbar, or open another of the samples. ${keys('palette.open')} finds any command, and ${keys('help.language')} explains a function. Your work is kept in this browser.`,
    target: '.toolbar',
    over: 'properties',
  },
];
