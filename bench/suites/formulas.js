// Editing and opening large designs of formulas, beside HyperFormula, signals and a bare loop.
import assert from 'node:assert/strict';
import { opened, savedFile } from '../formulas/knurl.js';
import { bareLoop, hyperFormula, sheetRows, signals } from '../formulas/peers.js';
import { chain, endOfGroup, groups, layers } from '../formulas/workloads.js';
import { median, medians, megabytesInUse, timed } from '../support/measure.js';
import { figure, mb, ms, target } from '../support/report.js';

const ROOT = 0;
const rootValue = (turn) => 0.02 + turn / 1000;

function assertClose(actual, expected) {
  assert.ok(Math.abs(actual / expected - 1) < 1e-9, `${actual} is not ${expected}`);
}

/** Gives a turn that edits the root, and then holds the last cell against the bare loop's. */
function editing(workload, contender, options) {
  const [reference, last] = [bareLoop(workload), workload.size - 1];
  let edits = 0;
  return async () => {
    const [value, before] = [rootValue(edits++), await contender.get(last)];
    let outcome;
    const time = await timed(async () => (outcome = await contender.set(ROOT, value, options)));
    reference.set(ROOT, value);
    assertClose(await contender.get(last), reference.get(last));
    assert.notEqual(await contender.get(last), before);
    if (contender.run) assert.equal(outcome.evaluated, workload.count);
    return time;
  };
}

async function compareEdits(name, workload, file, wanted) {
  const knurl = await opened(file);
  const edit = editing(workload, knurl);
  const times = await medians(
    {
      sheet: editing(workload, hyperFormula(workload)),
      // Each follows a few of its own kind, as in a drag, and not the clearing up after another's.
      knurl: inARow(edit),
      signals: inARow(editing(workload, signals(workload))),
      bare: inARow(editing(workload, bareLoop(workload))),
    },
    { turns: 7, warmUp: 2 },
  );
  const peers = `HyperFormula ${ms(times.sheet)}, signals ${ms(times.signals)}, bare loop ${ms(times.bare)}`;
  figure(`${name}: edit the root`, `Knurl ${ms(times.knurl)}, ${peers}`);
  target(`${name}: HyperFormula's time against Knurl's`, times.sheet / times.knurl, { atLeast: wanted });
  target(`${name}: Knurl's time against the signals'`, times.knurl / times.signals, { atMost: 1 });

  let comments = 0;
  const { first, undo } = await medians(
    {
      async first() {
        await knurl.run({ op: 'node.edit', target: 'Material', comment: `Note ${comments++}` });
        return edit();
      },
      async undo() {
        const before = await knurl.get(workload.size - 1);
        await knurl.set(ROOT, 1);
        const time = await timed(() => knurl.run({ op: 'undo' }));
        assert.equal(await knurl.get(workload.size - 1), before);
        return time;
      },
    },
    { turns: 7 },
  );
  figure(`${name}: the first edit after a change of structure`, ms(first));
  figure(`${name}: undo an edit`, ms(undo));
  figure(`${name}: a step of a drag`, ms(await inARow(editing(workload, knurl, { gesture: 'drag' }), 21)()));

  for (const [event, source] of [
    ['ValueChange', 'Material'],
    ['Update', String.raw`Relations\Formula.1`],
  ]) {
    await knurl.run({ op: 'reaction.create', name: event, sources: [source], event, body: 'exit' });
    figure(`${name}: an edit with a reaction to ${event}`, ms(await inARow(edit, 9)()));
  }
}

function inARow(turn, count = 5) {
  return async () => {
    const times = [];
    while (times.length < count) times.push(await turn());
    return median(times);
  };
}

async function compareOpening(workload, file) {
  const [rows, reference, last] = [sheetRows(workload), bareLoop(workload), workload.size - 1];
  reference.set(ROOT, workload.free[ROOT]);
  const heaps = { sheet: [], knurl: [] };
  const opening = (name, open) => async () => {
    const before = megabytesInUse();
    let contender;
    const time = await timed(async () => (contender = await open()));
    // Neither side's source is counted: HyperFormula's rows are outside it, and the workspace lets go of its file.
    await contender.deleteFile?.();
    heaps[name].push(megabytesInUse() - before);
    assertClose(await contender.get(last), reference.get(last));
    return time;
  };
  const times = await medians(
    { sheet: opening('sheet', () => hyperFormula(workload, rows)), knurl: opening('knurl', () => opened(file)) },
    { turns: 5, warmUp: 1 },
  );
  const [sheet, knurl] = [median(heaps.sheet.slice(1)), median(heaps.knurl.slice(1))];
  const from = `Knurl ${ms(times.knurl)} from ${mb(file.length / 2 ** 20)}, HyperFormula ${ms(times.sheet)}`;
  target("Layers: HyperFormula's building against Knurl's opening", times.sheet / times.knurl, { atLeast: 2, from });
  target("Layers: Knurl's retained heap against HyperFormula's", knurl / sheet, {
    atMost: 1,
    from: `${mb(knurl)} and ${mb(sheet)}`,
  });
}

function editingGroups(workload, contender) {
  const count = workload.free.length;
  return async (turn) => {
    const [group, value] = [(turn * 7919) % count, rootValue(turn)];
    const time = await timed(() => contender.set(group, value));
    const growth = 1.0001 ** 10;
    assertClose(await contender.get(endOfGroup(workload, group)), value * growth + (0.001 * (growth - 1)) / 0.0001);
    return time;
  };
}

async function compareGroups() {
  const [few, many] = [groups(100), groups(10_000)];
  const times = await medians(
    {
      few: editingGroups(few, await opened(await savedFile(few))),
      many: editingGroups(many, await opened(await savedFile(many))),
    },
    { turns: 2001, warmUp: 2000 },
  );
  const from = `${ms(times.many)} and ${ms(times.few)}`;
  target('Groups: an edit among 10,000 against one among 100', times.many / times.few, { atMost: 2, from });
}

const layered = layers(100_000);
const layeredFile = await savedFile(layered);
await compareOpening(layered, layeredFile);
await compareEdits('Layers', layered, layeredFile, 40);
await compareEdits('Chain', chain(10_000), await savedFile(chain(10_000)), 15);
await compareGroups();
