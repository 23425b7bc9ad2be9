import { beforeEach, expect, test, vi } from 'vitest';
import { FEATURE_TYPES } from '../../design/feature/types/all-types.ts';
import { at, Workshop } from '../../design/fixtures/modelling.ts';
import { attributesOf, commandsOf, inputsOf } from '../../ui/features/draft.ts';
import { FEATURE_KINDS } from '../../ui/features/feature-kinds.ts';
import { offersFor, startingDraft, withChoice, withPicked } from '../../ui/features/taking.ts';
import { answerOf } from '../views/registry.ts';

// The page's engine would start a worker.
vi.mock('../../ui/engine/engine.ts', () => ({}));

let shop;
const view = (name, args = {}) => answerOf(shop.session, name, args);
const idOf = (path) => view('idOfPath', { path });
const preview = (form, draft, node) =>
  view('featurePreview', {
    type: form.type.name,
    node,
    body: form.body.id,
    ...commandsOf(form, draft),
    names: [],
    known: [],
  });
const solid = () => shop.session.activeDocument.find('PartBody').solid(shop.session);
const pick = (kind, ...millimetres) => {
  const point = millimetres.map((length) => length / 1000);
  return { kind, body: 'PartBody', name: solid()[`${kind}Near`](point).name, feature: idOf('PartBody\\Box'), point };
};

beforeEach(async () => {
  shop = await Workshop.withBox(60, 40, 20);
  await shop.expectVolume(48_000);
});

test('the menus offer every type of feature under its own label', () => {
  expect(FEATURE_KINDS.map(({ type, label }) => [type, label])).toEqual(
    FEATURE_TYPES.map(({ name, label }) => [name, label]),
  );
});

test.each(FEATURE_TYPES.map(({ name }) => name))('the editor previews, makes and reopens a %s', async (type) => {
  await shop.sketch('Disc', 'xy plane', [{ circle: { center: at(30, 20), radius: '5mm' } }]);
  await shop.run('body.create', { name: 'Other' });
  await shop.feature('Sphere', 'Ball', {}, { under: 'Other', at: at(5, 5, 5) });
  const form = view('featureForm', { type });
  let draft = startingDraft(form, undefined);
  for (const input of inputsOf(form).filter(({ field, required }) => required && field !== 'sketch')) {
    const [offer] = offersFor(form, draft, input);
    const picked =
      input.field === 'edges'
        ? pick('edge', 60, 0, 10)
        : input.field === 'at'
          ? pick('face', 30, 20, 20)
          : pick('face', 60, 20, 10);
    draft = offer ? withChoice(form, draft, input, offer) : withPicked(form, draft, input, picked);
  }
  const texts = { Pocket: { 'SecondLimit\\Length': '5' }, Pad: { 'FirstLimit\\Length': '30' } }[type];
  draft = { ...draft, texts: { ...draft.texts, ...texts } };

  const before = await shop.saved();
  const { problem, made } = preview(form, draft);
  expect(problem).toBeUndefined();
  expect(await shop.saved()).toBe(before);
  await shop.session.run(commandsOf(form, draft).command);
  expect(solid().key).toBe(made.key);

  // Choosing again all that it already stands on changes nothing.
  const node = idOf(form.path);
  const reopened = view('featureForm', { type, node });
  const kept = Object.fromEntries(attributesOf(reopened, draft).map(({ path }) => [path, reopened.values[path].exact]));
  expect(preview(reopened, { ...draft, texts: kept }, node).made.key).toBe(made.key);
});

test('a preview warns of a later feature that the change would break', async () => {
  await shop.feature('Fillet', 'Round', { Radius: '15mm' }, { edges: [{ near: at(60, 0, 10) }] });
  const node = idOf('PartBody\\Box');
  const form = view('featureForm', { type: 'Box', node });
  const { problem, before } = preview(form, { texts: { Height: '10' }, choices: {} }, node);
  expect(problem).toMatchObject({ severity: 'warning', message: expect.stringContaining('Round cannot be built') });
  expect(before).toEqual([]);
});

test('a measure that drives a feature of its own body is taken above that feature', async () => {
  await shop.feature('SimpleHole', 'Hole', {}, { at: at(30, 20, 20) });
  const items = [{ of: 'PartBody', edge: pick('edge', 60, 0, 10).name }];
  const trial = (parameter) => view('measureTrial', { items, wanted: 1, drives: { parameter } });
  expect(trial('PartBody\\Box\\Length').problem).toBeDefined();
  const { after, command } = trial('PartBody\\Hole\\Diameter');
  expect(after).toBe('Box');
  await shop.session.run(command);
  await shop.expectVolume(48_000 - Math.PI * 10 ** 2 * 20);
});

test('an export leaves no file in the workspace', () => {
  expect(new TextDecoder().decode(view('exportedSolids', { file: 'block.step' }))).toMatch(/^ISO-10303-21/);
  expect(view('files')).toEqual([]);
});
