import { beforeAll, describe, expect, test } from 'vitest';
import { vocabulary } from '../../automation/vocabulary.ts';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { answerOf } from '../views/registry.ts';
import { NEW_HEADER } from '../views/script.ts';

let desk;
const view = (name, args) => answerOf(desk.session, name, args);
const first = (language, name, which?) => view('helpEntries', { language, name, which })[0];

/** The heading of what F1 shows with the caret at the bar. */
function helpAt(marked, subject = { kind: 'rule' }) {
  const topic = view('helpTopic', { ...subject, body: marked.replace('|', ''), offset: marked.indexOf('|') });
  return topic && first('ekl', topic.name, topic.which).heading;
}

beforeAll(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Width', 'Length', '20mm');
});

describe('F1 in EKL', () => {
  test.each([
    ['Width = sq|rt(Width * Width)', /^sqrt\(/],
    ['Width = sqrt|', /^sqrt\(/],
    ['Width = sqrt(|', /^sqrt\(/],
    ['Width = sq|rt("a", 2)', /^sqrt\(/],
    ['Width = max(abs(Wid|th), 2mm)', /^abs\(/],
    ['Width = max(abs(Width), 2|mm)', /^max\(/],
    ['let s = "abc"\nlet n = s.Len|gth()', /^String\.Length\(/],
    ['let l = List(1)\nlet n = l.Si|ze()', /^List\.Size\(/],
    ['let h(Hole)\nWidth = h.Dia|meter', /^Hole\.Diameter/],
    ['Nowhere.Dia|meter = 1mm', /\.Diameter/],
    ['let h(Ho|le)', /^Hole$/],
    ['let l = PartBody.Query("Hole", "a|bs(x.Diameter) > 1mm")', /^abs\(/],
    ['i|f Width > 1mm { }', /^if condition/],
    ['Width = 2i|n', /^in$/],
    ['let a = 2 *|* 3', /^a \*\* b$/],
    ['let a = P|I', /^PI/],
    ['Wid|th = 2mm', /^Length$/],
    [ekl`let h = PartBody\Ho|le.1`, /Hole$/],
  ])('%s', (marked, heading) => expect(helpAt(marked)).toMatch(heading));

  test('empty space has no topic', () => expect(helpAt('Width = 2mm\n\n|')).toBeUndefined());

  test('a header that makes no sense does not hinder it', () => {
    expect(helpAt('ab|s(1)', { kind: 'action', header: { ...NEW_HEADER, inputs: 'H: Hoel' } })).toMatch(/^abs\(/);
  });
});

test('an entry is the first that its own name and heading find', () => {
  for (const language of ['ekl', 'catscript', 'generative']) {
    const all = view('helpEntries', { language, name: '' });
    expect(all.length).toBeGreaterThan(300);
    for (const { name, heading } of all.filter((_, index) => index % 40 === 0))
      expect(first(language, name.replace(/\(.*/, ''), heading).heading).toBe(heading);
  }
});

test('every word of CATScript has an entry', () => {
  const named = new Set(view('helpEntries', { language: 'catscript', name: '' }).map(({ name }) => name));
  const { words, types } = vocabulary();
  const all = [...words, ...[...types.values()].flatMap((type) => [type, ...type.members])];
  expect(all.map(({ name }) => name).filter((name) => !named.has(name))).toEqual([]);
  expect(first('catscript', 'vbYesNo').heading).toBe('vbYesNo = 4');
  expect(first('catscript', 'wend').heading).toBe('While condition … Wend');
});

test('an attribute of the generative script is told from its namesakes by its type', () => {
  for (const owner of ['Cylinder', 'Sphere'])
    expect(first('generative', 'Radius', owner)).toMatchObject({ heading: 'Radius: Length', detail: owner });
});

test('the help needs no document', () => {
  expect(answerOf(new Desk().session, 'helpEntries', { language: 'ekl', name: 'sqrt' })[0].heading).toMatch(/^sqrt/);
});
