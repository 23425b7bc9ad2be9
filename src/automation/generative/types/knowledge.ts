import type { Order } from '../order.ts';
import { commanded } from './commanded.ts';
import type { Commanded, Field } from './commanded.ts';
import type { ScriptType } from './script-type.ts';

const text = (help: string, more: Partial<Field> = {}): Field => ({ help, type: 'String', ...more });
const maybe = (help: string, more: Partial<Field> = {}): Field => text(help, { optional: true, ...more });
const BODY = text('Its script.', { synonyms: ['RuleBody', 'CheckBody'] });
const INPUTS = maybe('Such as "B: Body, n: Integer".');
const VARIABLES = maybe('Such as "H: Hole": it then goes through all holes.', { field: 'forAll' });
const atTop = ({ outer }: Order) => ({ parent: outer.document });

const advisor = (
  name: string,
  kind: string,
  help: string,
  fields: Commanded['fields'],
  more: Partial<Commanded> = {},
): Commanded => ({
  name,
  kind,
  help,
  fields,
  package: 'Knowledge Advisor',
  edit: `${kind}.edit`,
  ...more,
});

const CHECK_FIELDS = {
  Body: BODY,
  Variables: VARIABLES,
  Severity: maybe('"silent", "information" or "warning".'),
  Message: maybe('What it says when it fails.'),
  Correction: maybe('The script that mends a failure.'),
};

const TYPES: readonly Commanded[] = [
  advisor(
    'KWERule',
    'rule',
    'A rule, for all objects of some types.',
    { Body: BODY, Variables: VARIABLES },
    { package: 'Knowledge Expert' },
  ),
  advisor('KWECheck', 'check', 'A check, for all objects of some types.', CHECK_FIELDS, {
    package: 'Knowledge Expert',
  }),
  advisor('Rule', 'rule', 'A rule.', { Body: BODY, Variables: VARIABLES }),
  advisor('Check', 'check', 'A check.', CHECK_FIELDS),
  advisor('Action', 'action', 'An action.', { Body: BODY, Inputs: INPUTS }),
  advisor('Macro', 'macro', 'A CATScript macro.', { Body: BODY, Inputs: maybe('Such as "a, b".') }),
  advisor('Function', 'function', 'A function of the document.', {
    Body: text('An expression.'),
    Inputs: text(INPUTS.help),
    Returns: text('A type, such as "Length".'),
  }),
  advisor(
    'Loop',
    'loop',
    'A loop. Its From and To are set like any attribute. Its Body is taken as it is written, with its $i$.',
    {
      Body: { ...BODY, verbatim: true },
      Context: { type: 'object', help: 'What holds its instances.', optional: true },
    },
    { atFirst: { to: 0 } },
  ),
  advisor('Law', 'law', 'A law.', { Body: BODY, Input: text('Such as "x".'), Output: text('Such as "y".') }),
  advisor('Reaction', 'reaction', 'A reaction.', {
    Sources: { type: 'objects', help: 'What it listens to.' },
    Event: text('Such as "ValueChange".'),
    Body: BODY,
    Language: maybe('"ekl" or "vb".'),
  }),
  advisor('SetOfEquations', 'equations', 'A set of equations.', {
    Body: text('Its equations.'),
    Unknowns: { type: 'objects', help: 'The parameters that it solves for.' },
  }),
  advisor('Equivalence', 'equivalence', 'Parameters that share one value, which its Value gives.', {
    Parameters: { type: 'objects', help: 'The parameters.' },
  }),
  advisor(
    'DesignTable',
    'design-table',
    'A design table, associated by name. Configuration chooses its row.',
    {
      File: text('Its source.'),
      Sheet: maybe('The sheet of a workbook.'),
      Orientation: maybe('"vertical" or "horizontal".'),
    },
    { create: 'table.create', edit: undefined },
  ),
  advisor(
    'Optimization',
    'optimization',
    'An optimisation, ready to be run.',
    {
      Goal: text('"minimize", "maximize" or "target".'),
      Objective: { type: 'object', help: 'The parameter that the goal is about.' },
      Free: { type: 'objects', help: 'The parameters that it may change, within their ranges.' },
      Target: { type: 'Real', field: 'value', help: 'The value to reach.', optional: true },
      Constraints: maybe('EKL conditions.'),
      Algorithm: maybe('"gradient" or "annealing".'),
    },
    { adjust: (fields) => ({ ...fields, free: (fields.free as unknown[]).map((parameter) => ({ parameter })) }) },
  ),
  advisor(
    'Measure',
    'measure',
    'A measure of one thing, or between two.',
    { Items: { type: 'objects', help: 'Bodies, geometry, faces or edges.' } },
    { home: atTop, edit: undefined },
  ),
  advisor(
    'GSMExtract',
    'extract',
    'A face, an edge or a vertex of a solid, as an object.',
    { Element: { type: 'object', help: 'Its name, as Get surface and Get edge write it.' } },
    {
      package: 'GSD',
      home: (order) => ({ parent: order.body }),
      adjust: ({ element }) => (typeof element === 'object' ? { ...element } : {}),
    },
  ),
  advisor(
    'ImportedBody',
    'body',
    'A new body with the solid of a STEP file.',
    { File: text('The file.') },
    {
      package: 'Mechanical Modeler',
      create: 'geometry.import',
      home: atTop,
      edit: undefined,
    },
  ),
  advisor(
    'Mechanism',
    'mechanism',
    'A mechanism. Its block holds its joints.',
    { Fixed: { type: 'object', help: 'The component that stands still.' } },
    {
      package: 'Product Structure',
      home: atTop,
    },
  ),
  advisor(
    'Joint',
    'joint',
    'A joint, in the block of its mechanism.',
    {
      Type: text('Such as "Revolute".'),
      Between: { type: 'objects', help: 'Two components.' },
      Origin: { type: 'List', help: 'Three lengths.', optional: true },
      Axis: { type: 'List', help: 'Three numbers.', optional: true },
      Command: maybe('"Angle" or "Length".'),
      Pitch: { type: 'Length', help: 'Of a screw.', optional: true },
      Ratio: { type: 'Real', help: 'Of gears.', optional: true },
    },
    {
      package: 'Product Structure',
      home: ({ outer }) => ({ parent: outer.holder, field: 'mechanism' }),
      edit: undefined,
    },
  ),
];

export const COMMANDED_TYPES: readonly ScriptType[] = TYPES.map(commanded);
