import { afterEach, expect, test, vi } from 'vitest';
import { at, near, Workshop } from '../../design/fixtures/modelling.ts';
import { Instance } from '../../geometry/occt/instance.ts';
import { Desk } from '../../workspace/fixtures/desk.ts';
import { answerOf } from './registry.ts';

afterEach(() => void vi.restoreAllMocks());

/** Asks what an open workbench asks after a command. Gives the calls on the kernel and the meshes that it took. */
function workbenchOn({ session }) {
  const [runs, known] = [vi.spyOn(Instance.prototype, 'run'), []];
  function look() {
    const ask = (view, args = {}) => answerOf(session, view, args);
    const { id } = session.activeDocument;
    const selected = [...session.activeDocument.indexed('feature')].map((feature) => feature.id);
    for (const view of ['scene', 'wireframe', 'drawnMeasures']) ask(view);
    for (const view of ['measures', 'massProperties', 'totalMass']) ask(view, { id });
    for (const one of selected) ask('dimensions', { selected: one });
    const meshes = ask('meshes', { known }).filter(({ mesh }) => mesh);
    const sent = [...meshes.map(({ key }) => key), ...Object.keys(ask('wireframeDrawings', { known }))];
    known.push(...sent);
    return sent.length;
  }
  return async (command) => {
    runs.mockClear();
    await command();
    await session.kernelLoader.load();
    const meshes = await session.trial([], look);
    return { kernelCalls: runs.mock.calls.length, meshes };
  };
}

async function bossOnAFace() {
  const shop = await Workshop.withBox(40, 30, 10);
  const sketch = await shop.sketch('Top', near(20, 15, 10), [{ circle: { center: at(20, 15), radius: '8mm' } }]);
  await shop.feature('Pad', 'Boss', {}, { sketch });
  await shop.feature('Fillet', 'Foot', {}, { edges: [near(28, 15, 10)] });
  return shop;
}

test.each([
  ['a boss on a face', bossOnAFace],
  ...['ball-bearing', 'wing', 'screw-and-nut'].map((name) => [name, () => Desk.withSample(name)]),
])('a value that no geometry uses costs no kernel call and no mesh: %s', async (_, open) => {
  const desk = await open();
  const costOf = workbenchOn(desk);
  const first = await costOf(() => desk.parameter('Spare', 'Length', '1mm'));
  expect(Math.min(first.kernelCalls, first.meshes)).toBeGreaterThan(0);
  expect(await costOf(() => desk.set('Spare', '2mm'))).toEqual({ kernelCalls: 0, meshes: 0 });
});
