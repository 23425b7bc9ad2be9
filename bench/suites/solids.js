// Rebuilding and meshing, beside the bare kernel. Each turn has a size of its own, so nothing comes from a cache.
import assert from 'node:assert/strict';
import { Instance } from '../../dist/lib/geometry/occt/instance.js';
import { volumeOf } from '../solids/bare-kernel.js';
import { bearing } from '../solids/bearing.js';
import { housing } from '../solids/housing.js';
import { drilledPlate, patternedPlate } from '../solids/plates.js';
import { medians, timed } from '../support/measure.js';
import { ms, target } from '../support/report.js';

const assertNear = (actual, expected, share = 1e-6) =>
  assert.ok(Math.abs(actual / expected - 1) < share, `${actual} is not ${expected}`);
const trianglesIn = (meshes) => meshes.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);

async function besideBareKernel(model, rounds) {
  const part = await model.open();
  let drawn;
  const { knurl, bare } = await medians(
    {
      async knurl(turn) {
        const size = model.sizeAt(turn);
        const time = await timed(async () => (drawn = await part.setAndDraw(model.target, size)));
        for (const [body, volume] of Object.entries(model.volumes(size))) assertNear(await part.volumeOf(body), volume);
        return time;
      },
      async bare(turn) {
        const size = model.sizeAt(turn);
        let built;
        const time = await timed(() => (built = model.bare(size)));
        Object.values(model.volumes(size)).forEach((volume, i) => assertNear(volumeOf(built.shapes[i]), volume));
        assert.equal(drawn.length, built.meshes.length);
        assertNear(trianglesIn(drawn), trianglesIn(built.meshes), 0.05);
        return time;
      },
    },
    rounds,
  );
  const from = `${ms(knurl)} against ${ms(bare)}, ${trianglesIn(drawn)} triangles`;
  target(`Rebuild and mesh ${model.name}`, knurl / bare, { atMost: 1.3, unit: 'times the bare calls', from });
}

async function lastOfThirty(part) {
  const sizes = { first: 200, last: 5 };
  const change = (which) => async () => {
    sizes[which] += 0.01;
    const time = await timed(async () => assert.equal((await part.setAndDraw(housing[which], sizes[which])).length, 1));
    assertNear(await part.volumeOf('PartBody'), housing.volume(sizes.first, sizes.last));
    return time;
  };
  const { first, last } = await medians({ first: change('first'), last: change('last') }, { turns: 5, warmUp: 1 });
  const from = `${ms(last)} against ${ms(first)}`;
  target('Change the last of 30 features', last / first, { atMost: 0.2, unit: 'of a full rebuild', from });
}

/** All work on OpenCascade goes through `Instance.run`. */
async function unusedValue(part) {
  const { run } = Instance.prototype;
  let [calls, meshes] = [0, 0];
  Instance.prototype.run = function (...args) {
    calls++;
    return run.apply(this, args);
  };
  const change = (turn) => timed(async () => (meshes += (await part.setAndDraw('Stock', 900 + turn)).length));
  const { time } = await medians({ time: change }, { turns: 51 });
  target('Change a value that no geometry uses', calls + meshes, {
    atMost: 0,
    unit: 'kernel calls and meshes',
    from: ms(time),
  });
  await part.setAndDraw(housing.last, 4);
  assert.ok(calls > 0, 'The count misses the calls of a rebuild.');
}

await besideBareKernel(bearing, { turns: 21, warmUp: 5 });
await besideBareKernel(patternedPlate, { turns: 11, warmUp: 1 });
await besideBareKernel(drilledPlate, { turns: 11, warmUp: 1 });
const cover = await housing.open();
await lastOfThirty(cover);
await unusedValue(cover);
