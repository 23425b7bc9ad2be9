import type { Status } from '../../model/dependent.ts';
import { block, element, Markup } from './markup.ts';
import type { Content } from './markup.ts';
import { couldNotRun, failedPercent, isSound, STATUS_WORDS, titleOf } from './report.ts';
import type { Report, ReportedCheck, ReportSection } from './report.ts';

const STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2128; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; margin-bottom: .25rem; } h2 { font-size: 1.15rem; margin: 2rem 0 .25rem; } h3 { font-size: 1rem; margin: 0; }
article { border: 1px solid #d0d7de; border-left: 4px solid var(--status); border-radius: 4px; padding: .75rem 1rem; margin: .75rem 0; break-inside: avoid; }
table { border-collapse: collapse; width: 100%; margin: .5rem 0; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: .2rem 1rem .2rem 0; border-top: 1px solid #e4e8ec; overflow-wrap: anywhere; }
th { font-weight: 600; color: #57606a; border-top: 0; } td:last-child, th:last-child { padding-right: 0; }
p { margin: .35rem 0; white-space: pre-wrap; } .quiet { color: #57606a; }
pre, code { font: 13px ui-monospace, monospace; white-space: pre-wrap; } pre { background: #f6f8fa; padding: .4rem .6rem; margin: .5rem 0; }
.ok { --status: #1a7f37; } .failed, .error { --status: #cf222e; } .stale { --status: #9a6700; } .inactive { --status: #6e7781; }
.status { color: var(--status); font-weight: 600; white-space: nowrap; } h3 .status { float: right; }
@media print { body { margin: 0; max-width: none; } h2 { break-after: avoid; } a { color: inherit; } }
`;

const SIGNS: Readonly<Record<Status, string>> = { ok: '✓', failed: '✗', error: '!', stale: '!', inactive: '–' };

const mark = (status: Status, word = STATUS_WORDS[status]) =>
  element('span', { class: `status ${status}` }, `${SIGNS[status]} ${word}`);
const paragraph = (text: Content, quiet = false) => text && element('p', { class: quiet ? 'quiet' : undefined }, text);

function table(head: readonly string[], rows: readonly (readonly Content[])[]): Content {
  const row = (tag: string, cells: readonly Content[]) =>
    element(
      'tr',
      {},
      cells.map((cell) => element(tag, {}, cell)),
    );
  return (
    rows.length > 0 &&
    block(
      'table',
      {},
      element('thead', {}, row('th', head)),
      block(
        'tbody',
        {},
        rows.map((cells) => row('td', cells)),
      ),
    )
  );
}

function link({ name, url }: ReportedCheck['urls'][number]): Content {
  return /^(https?:\/\/|mailto:)/i.test(url)
    ? [element('a', { href: url, rel: 'noreferrer' }, name || url)]
    : `${name} ${url}`;
}

function conditionsTable({ items, forAll }: ReportedCheck): Content {
  const rows = items
    .toSorted((a, b) => Number(a.passed) - Number(b.passed))
    .flatMap(({ objects, passed, conditions }) =>
      (conditions.length > 0 ? conditions : [{ text: '', held: passed, margin: undefined }]).map(
        ({ text, held, margin }) => [
          ...(forAll ? [objects.join(', ')] : []),
          element('code', {}, text),
          margin?.text,
          held ? mark('ok', 'Met') : mark('failed', 'Not met'),
        ],
      ),
    );
  return table([...(forAll ? ['Objects'] : []), 'Condition', 'Margin', 'Result'], rows);
}

function checkArticle(check: ReportedCheck): Content {
  const { path, status, forAll, failedCount, itemCount } = check;
  const ran = status === 'ok' || status === 'failed';
  const share = ran ? ` ${failedCount} of ${itemCount} failed (${failedPercent(check)}%).` : '';
  return block(
    'article',
    { class: status },
    element('h3', {}, mark(status), path.replace(/^Relations\\/, '')),
    paragraph(check.reason),
    paragraph(status === 'failed' && check.message),
    paragraph(check.comment, true),
    check.urls.map((url) => paragraph(link(url))),
    paragraph(forAll && `For all ${forAll}.${share}`, true),
    element('pre', {}, check.body),
    conditionsTable(check),
    table(
      ['Parameter', 'Value'],
      check.parameters.map((parameter) => [parameter.path, parameter.text]),
    ),
    table(
      ['Object', 'Type', 'Attributes'],
      check.objects.map((object) => [
        object.path,
        object.type,
        object.attributes.map((pair) => pair.join(' = ')).join(', '),
      ]),
    ),
  );
}

function summaryOf(section: ReportSection): string {
  const { counts, errors } = section;
  const others = [
    [couldNotRun(section), 'could not run'],
    [counts.inactive, 'switched off'],
    [errors.length, 'other items in error'],
  ] as const;
  return [
    `${counts.ok} passed`,
    `${counts.failed} failed`,
    ...others.filter(([count]) => count > 0).map((pair) => pair.join(' ')),
  ].join(', ');
}

const verdictOf = (section: ReportSection) => (isSound(section) ? mark('ok') : mark('failed', 'Not passed'));

function sectionContent(section: ReportSection, position: number): Content {
  const gravity = ({ status }: ReportedCheck) => ['failed', 'error', 'stale', 'ok', 'inactive'].indexOf(status);
  return block(
    'section',
    { id: `design-${position + 1}` },
    section.configuration && element('h2', {}, titleOf(section)),
    paragraph([verdictOf(section), ` ${summaryOf(section)}.`]),
    section.errors.map(({ path, message }) =>
      block('article', { class: 'error' }, element('h3', {}, mark('error', 'In error'), path), paragraph(message)),
    ),
    section.checks.toSorted((a, b) => gravity(a) - gravity(b)).map(checkArticle),
  );
}

/** One printable page that loads nothing and runs nothing. */
export function htmlReport({ document, sections }: Report): string {
  const title = `Checks of ${document}`;
  const overview = sections.map((section, i) => [
    element('a', { href: `#design-${i + 1}` }, titleOf(section)),
    verdictOf(section),
    summaryOf(section),
  ]);
  const head = block(
    'head',
    {},
    new Markup('<meta charset="utf-8">'),
    new Markup('<meta name="viewport" content="width=device-width, initial-scale=1">'),
    new Markup(`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`),
    element('title', {}, title),
    element('style', {}, new Markup(STYLE)),
  );
  const body = block(
    'body',
    {},
    element('h1', {}, title),
    sections.length > 1 && table(['Configuration', 'Result', 'Checks'], overview),
    sections.map(sectionContent),
  );
  return `<!doctype html>\n${block('html', { lang: 'en' }, head, body).source}\n`;
}
