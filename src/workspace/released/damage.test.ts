import { beforeAll, describe, expect, test } from 'vitest';
import { refusal } from '../fixtures/desk.ts';
import { deskWith, filesEndingIn, FORMAT_1 } from './fixtures/frozen.ts';
import { diceOf, mutated } from './fixtures/mutations.ts';
import { tryCatalog, tryDocument } from './fixtures/soundness.ts';

const SEED = Number(process.env.KNURL_SEED ?? 1);
const ROUNDS = Number(process.env.KNURL_DAMAGE ?? 1);
/** These hold most kinds of node and cost little to try, so each round damages them many times. */
const TRIES = { 'knowledge.knurl': 40, 'joints.knurl': 8, 'reuse.knurl': 8, 'own.catalog': 8, 'follower.knurl': 8 };

let desk;
beforeAll(() => void (desk = deskWith()));

describe('a damaged file is refused or sound', { timeout: 60_000 * ROUNDS }, () => {
  test.each([...filesEndingIn('.knurl'), ...filesEndingIn('.catalog')].map((file, i) => [file, i]))(
    '%s',
    async (file, position) => {
      const [attempt, faults, outcomes] = [file.endsWith('.catalog') ? tryCatalog : tryDocument, [], new Set()];
      const tries = ROUNDS * (TRIES[file] ?? 1);
      for (let i = 0; i < tries; i++) {
        const seed = SEED * 1_000_003 + position * 10_007 + i;
        const dice = diceOf(seed);
        const { how, data } = mutated(FORMAT_1, file, dice);
        await attempt(desk.session, file, data, dice).then(
          (outcome) => outcomes.add(outcome),
          (error) => faults.push(`Seed ${seed} (${how}): ${error.stack}`),
        );
      }
      expect(faults).toEqual([]);
      // Damage that is always refused, or never noticed, would test little.
      if (tries >= 40) expect([...outcomes].sort()).toEqual(['refused', 'sound']);
    },
  );
});

const deep = `${'['.repeat(20_000)}${']'.repeat(20_000)}`;

test.each([
  ['own.catalog', '"value":"5mm"', `"value":${deep}`, /must not be nested so deeply/],
  ['own.catalog', '"5mm","type":"Length"}', '"5mm","type":{}}', /must have a type/],
  ['reuse.knurl', '"valueFormats":[]', `"valueFormats":${deep}`, /must not be nested so deeply/],
])('a template in %s is checked before it is used: %#', async (file, sound, damaged, message) => {
  await desk.write(file, String(FORMAT_1.get(file)).replace(sound, damaged));
  await refusal(
    desk.run(file.endsWith('.catalog') ? 'catalog.search' : 'document.open', { file }),
    'bad-file',
    message,
  );
});
