// Users' style sheets and CI servers read these names. A later release may add to them, and must lose none.
import { beforeAll, expect, test } from 'vitest';
import { Desk } from '../fixtures/desk.ts';

const RELEASED = {
  xml: {
    checkReport: 'version document',
    'checkReport/design': 'table configuration label passed failed notRun inactive leftOut',
    'design/error': 'path',
    'design/check': 'path status severity forAll items failedItems failedPercent',
    'check/body': '',
    'check/message': '',
    'check/comment': '',
    'check/reason': '',
    'check/correction': '',
    'check/link': 'name url',
    'check/parameter': 'path value drivenBy',
    'check/item': 'passed',
    'item/subject': 'path',
    'item/condition': 'held line margin',
    'check/object': 'path type',
    'object/attribute': 'name value',
  },
  junit: {
    testsuites: 'name tests failures errors skipped',
    'testsuites/testsuite': 'name tests failures errors skipped',
    'testsuite/testcase': 'classname name',
    'testcase/system-out': '',
    'testcase/failure': 'message type',
    'testcase/skipped': 'message',
    'testcase/error': 'message type',
  },
};

/** Each element below its parent, and each attribute after its element. */
function namesIn(text) {
  const [names, open] = [[], []];
  for (const [, closes, name, attributes] of text.matchAll(/<(\/?)([\w-]+)([^>]*)>/g)) {
    if (closes) open.pop();
    else open.push(name);
    const place = open.slice(-2).join('/');
    names.push(place, ...[...attributes.matchAll(/ (\w+)="[^"]*"/g)].map(([, attribute]) => `${place}@${attribute}`));
  }
  return names;
}

let desk;

beforeAll(async () => {
  desk = await Desk.withPart();
  await desk.parameter('Width', 'Length', '10mm');
  await desk.write('sizes.csv', 'Size,Width (mm)\nS,10\n');
  await desk.run('table.create', { name: 'Sizes', file: 'sizes.csv' });
  await desk.derived('Broken', 'Real', '1mm / (Width - 10mm)');
  await desk.check('Met', 'Width > 5mm');
  await desk.check('Unmet', 'Width > 20mm', { message: 'Too narrow.', correction: 'Message("Widen it")' });
  await desk.edit('Relations\\Unmet', { comment: 'Why', urls: [{ name: 'Drawing', url: 'drawing.pdf' }] });
  await desk.check('Waiting', 'Broken > 0');
  await desk.check('Off', 'Width > 0mm');
  await desk.edit('Relations\\Off', { active: false });
  await desk.check('Each', 'T.Configuration > 5', { forAll: 'T: DesignTable' });
});

test.each(Object.keys(RELEASED))('a report in %s keeps its elements and attributes', async (format) => {
  const found = new Set();
  for (const options of [{}, { configurations: 'all' }, { plainChecks: false }]) {
    for (const name of namesIn((await desk.result('checks.report', { format, ...options })).text)) found.add(name);
  }
  const wanted = Object.entries(RELEASED[format]).flatMap(([place, attributes]) => [
    place,
    ...(attributes.match(/\w+/g) ?? []).map((attribute) => `${place}@${attribute}`),
  ]);
  expect(wanted.filter((name) => !found.has(name))).toEqual([]);
});
