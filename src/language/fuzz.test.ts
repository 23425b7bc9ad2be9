import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KnurlError } from '../errors/knurl-error.ts';
import { STATEMENTS_FORM } from '../knowledge/script/forms.ts';
import { Desk, ekl } from '../workspace/fixtures/desk.ts';
import { analyse } from './analyse.ts';

const WORDS =
  ekl`let set if else for inside break exit and or not NULL true ( ) ( ) { } [ ] , ; : ? . -> = = == <> < => + - * / **
  1 0 2.5 5mm 1e999 "a" "Hole" "x.Name" "" " ' \ /* */ // x x L Width PartBody PartBody\Pad.1 Items Real Length List Hole Name Size
  Query Append min sqrt Message é 直 😀 #`.split(/\s+/);

const soup = fc
  .array(fc.tuple(fc.constantFrom(...WORDS, '`', '\n'), fc.constantFrom('', ' ', ' ')), { maxLength: 25 })
  .map((words) => words.flat().join(''));

async function deskWithNames() {
  const desk = await Desk.withSample('hollow-cylinder', { ask: () => true });
  await desk.parameter('Width', 'Length', '2mm');
  await desk.run('list.create', { name: 'Items', items: ['Width', 'PartBody'] });
  return desk;
}

test('any text gives diagnostics within that text, and never a crash', async () => {
  const { session } = await deskWithNames();
  const scope = session.scope(session.activeDocument);
  const forms = ['statements', 'expression', 'conditions'].map((body) => ({ ...STATEMENTS_FORM, body }));
  const property = fc.property(
    fc.oneof(soup, soup, fc.string({ unit: 'binary' })),
    fc.constantFrom(...forms),
    (source, form) =>
      analyse(source, form, scope).diagnostics.every(
        ({ start, end }) => start >= 0 && start <= end && end <= source.length,
      ),
  );
  fc.assert(property, { seed: 3, numRuns: 8000 });
});

const POINTS = ['point(0,0,0)', 'point(1mm,0,0)', 'point(0,2mm,0)'];
const LINES = ['line(point(0,0,0),point(1mm,0,0))', 'line(point(0,0,0),point(0,0,1mm))'];
const CIRCLE = 'Circle3Pts(point(0,0,0),point(1mm,0,0),point(0,2mm,0),1)';
const PLANES = ['plane(0,0,1,0)', 'plane(1,0,0,1mm)'];
/** Without these, hardly any call of a constructor would get past the checker. */
const FITTING = {
  Point: POINTS,
  Line: LINES,
  Circle: [CIRCLE],
  Curve: [...LINES, CIRCLE],
  Plane: PLANES,
  Surface: PLANES,
  Feature: [POINTS[0], 'PartBody', 'NULL'],
  Direction: ['direction(0,0,1mm)', 'direction(1mm,0,0)'],
  Length: ['0mm', '-1mm', '3mm'],
  Angle: ['0deg', '90deg', '720deg'],
  Boolean: ['true', 'false'],
};

test('any call of any function gives a value or a refusal', async () => {
  const desk = await deskWithNames();
  const values = ekl`0 -1 2.5 1e308 3mm true "" "Hole" "x" "+" "Diameter" NULL Width Items List() List(NULL,1) Items[2] PartBody Relations PartBody\Hole.1 PartBody\Sketch.1 v p`;
  const value = fc.constantFrom(...values.split(' '));
  const mostlyOf = (type) =>
    FITTING[type] ? fc.oneof({ arbitrary: fc.constantFrom(...FITTING[type]), weight: 9 }, value) : value;
  const { functions, attributes } = desk.session.dictionary;
  const call = fc
    .constantFrom(...functions)
    .chain(({ name, receiver, parameters }) =>
      fc
        .tuple(value, ...parameters.map(({ type }) => mostlyOf(type.name)))
        .map(([object, ...given]) => `${receiver ? `(${object}).` : ''}${name}(${given.join(', ')})`),
    );
  const attribute = fc
    .tuple(value, fc.constantFrom(...attributes), value)
    .map(([object, { name }, given]) => `(${object}).${name} = ${given}`);
  const read = fc
    .tuple(value, fc.constantFrom(...attributes))
    .map(([object, { name }]) => `Message((${object}).${name})`);
  let ran = 0;
  const property = fc.asyncProperty(fc.oneof(call, call, call, attribute, read), async (statement) => {
    const last = desk.session.history.nextUndo;
    await desk.prints(`let v(ObjectType) let p(ValuePointer)\n${statement}`).then(
      () => ran++,
      (error) => expect(error).toBeInstanceOf(KnurlError),
    );
    if (desk.session.history.nextUndo !== last) await desk.run('undo');
  });
  await fc.assert(property, { seed: 3, numRuns: 12_000 });
  expect(ran).toBeGreaterThan(1000);
});
