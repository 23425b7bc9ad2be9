import { linkAddress } from '../../errors/link-address.ts';
import type { Status } from '../../model/dependent.ts';
import { STYLE } from './html-style.ts';
import { block, element, Markup } from './markup.ts';
import type { Content } from './markup.ts';
import { checkCountOf, couldNotRun, failedPercent, isSound, STATUS_WORDS, titleOf } from './report.ts';
import type { Report, ReportedCheck, ReportSection } from './report.ts';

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
  const href = linkAddress(url);
  return href ? [element('a', { href, rel: 'noreferrer' }, name || url)] : `${name} ${url}`;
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

const nameOf = ({ path }: ReportedCheck) => path.replace(/^Relations\\/, '');

function shareOf(check: ReportedCheck): Content {
  const { itemCount, failedCount } = check;
  const percent = `${failedPercent(check)}%`;
  const bar = element('span', { class: 'share', style: `--share: ${percent}` });
  return itemCount > 0 && [bar, `${failedCount} of ${itemCount} (${percent})`];
}

function checkArticle(check: ReportedCheck): Content {
  const { status, forAll, failedCount, itemCount } = check;
  const ran = status === 'ok' || status === 'failed';
  const share = ran ? ` ${failedCount} of ${itemCount} failed (${failedPercent(check)}%).` : '';
  return block(
    'article',
    { class: status },
    element('h3', {}, mark(status), element('span', {}, nameOf(check))),
    paragraph(check.reason),
    paragraph(status === 'failed' && check.message),
    paragraph(check.comment, true),
    check.urls.map((url) => paragraph(link(url))),
    paragraph(forAll && `For all ${forAll}.${share}`, true),
    element('pre', {}, check.body),
    conditionsTable(check),
    paragraph(status === 'failed' && check.correction && ['Correction: ', element('code', {}, check.correction)]),
    table(
      ['Parameter', 'Value', 'Driven by'],
      check.parameters.map((parameter) => [parameter.path, parameter.text, parameter.drivenBy]),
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
    [section.leftOut, 'left out of this report'],
    [errors.length, 'other items in error'],
  ] as const;
  const tally =
    checkCountOf([section]) > 0 ? `${counts.ok} passed, ${counts.failed} failed` : 'There are no checks to run';
  return [tally, ...others.filter(([count]) => count > 0).map((pair) => pair.join(' '))].join(', ');
}

function verdictOf(...sections: ReportSection[]) {
  if (!sections.every(isSound)) return mark('failed', 'Not passed');
  return checkCountOf(sections) > 0 ? mark('ok') : mark('inactive', 'No checks');
}

function sectionContent(section: ReportSection, position: number, { length }: readonly ReportSection[]): Content {
  const gravity = ({ status }: ReportedCheck) => ['failed', 'error', 'stale', 'ok', 'inactive'].indexOf(status);
  const checks = section.checks.toSorted((a, b) => gravity(a) - gravity(b));
  const overview = checks.map((check) => [nameOf(check), mark(check.status), shareOf(check)]);
  return block(
    'section',
    { id: `design-${position + 1}` },
    (length > 1 || section.configuration) && element('h2', {}, titleOf(section)),
    paragraph([length > 1 && [verdictOf(section), ' '], `${summaryOf(section)}.`]),
    length === 1 && checks.length > 1 && table(['Check', 'Result', 'Failing items'], overview),
    section.errors.map(({ path, message }) =>
      block(
        'article',
        { class: 'error' },
        element('h3', {}, mark('error', 'In error'), element('span', {}, path)),
        paragraph(message),
      ),
    ),
    checks.map(checkArticle),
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
    element(
      'header',
      {},
      element('h1', {}, element('small', {}, 'Check report '), document),
      sections.length > 0 && verdictOf(...sections),
    ),
    paragraph(sections.length === 0 && 'There was no configuration to check.'),
    sections.length > 1 && table(['Configuration', 'Result', 'Checks'], overview),
    sections.map(sectionContent),
  );
  return `<!doctype html>\n${block('html', { lang: 'en' }, head, body).source}\n`;
}
