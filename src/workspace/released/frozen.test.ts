import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { frozenBytes, frozenNames } from './fixtures/frozen.ts';

/**
 * The records stand for what users have, so they never change. These are no snapshots, and `--update` leaves them alone.
 * If a test of the records fails, mend the code. A new release or format adds a folder, and a line here.
 */
const DIGESTS = {
  'format-1': 'e89b129d11e7b51c8487a099e5924962c955eb475c335910118f15228e20cd04',
  'format-1-values': '578593251402bf924ef778f4915b6e6fc474ed8b99fcfa72f419cbc033dd783a',
  'names-0.1': '1d931929dcc4eae5170cdaaae1594222ac4323140f80092fb0e833e641c0b38e',
  'stored-1': 'b020f65e8f2c5dd267b8a1f7d52889ac996bd4f09d9df22794d9fda0fe05ac6d',
};

test.each(frozenNames('.'))('%s is as it was released', (folder) => {
  const hash = createHash('sha256');
  for (const name of frozenNames(folder)) hash.update(name).update(frozenBytes(`${folder}/${name}`));
  expect(hash.digest('hex')).toBe(DIGESTS[folder]);
});

test('no record has been taken away', () => expect(frozenNames('.')).toEqual(Object.keys(DIGESTS).sort()));
