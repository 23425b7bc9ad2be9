// The built site in Chromium. `node --expose-gc bench/suites/browser.js idle` runs one part.
import { idle } from '../browser/idle.js';
import { layeredDesign, muchUsedParameter } from '../browser/large-design.js';
import { support, withSite } from '../browser/site.js';
import { treeGrowth } from '../browser/tree-growth.js';
import { target } from '../support/report.js';

async function firstVisit(page) {
  const { kilobytes } = await support.firstScripts.visitOnFirstScripts(page, './');
  const from = `page ${kilobytes.page.toFixed()} kB, worker ${kilobytes.worker.toFixed()} kB`;
  target('Script before the first tree', kilobytes.page + kilobytes.worker, { atMost: 250, unit: 'kB', from });
}

const asked = process.argv.slice(2);
const isAsked = ({ name }) => asked.length === 0 || asked.includes(name);

if (isAsked(treeGrowth)) await treeGrowth();
await withSite(async (inPage) => {
  for (const part of [firstVisit, layeredDesign, muchUsedParameter, idle].filter(isAsked)) await inPage(part);
});
