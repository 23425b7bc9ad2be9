import { block, element, XML_DECLARATION } from './markup.ts';
import { failedPercent, titleOf } from './report.ts';
import type { Report, ReportedCheck, ReportSection } from './report.ts';

function detailsOf(check: ReportedCheck): string {
  const { items, parameters, objects, forAll, failedCount, itemCount, status } = check;
  const share =
    forAll && status === 'failed' ? [`${failedCount} of ${itemCount} failed (${failedPercent(check)}%)`] : [];
  const lines = items.flatMap((item) =>
    item.conditions.map(({ text, held, margin }) => {
      const subject = item.objects.length > 0 ? `${item.objects.join(', ')}: ` : '';
      return `${held ? 'Met' : 'Not met'}: ${subject}${text}${margin ? `, margin ${margin.text}` : ''}`;
    }),
  );
  return [
    ...share,
    ...lines,
    ...parameters.map(({ path, text }) => `${path} = ${text}`),
    ...objects.map(({ path, attributes }) => `${path}: ${attributes.map((pair) => pair.join(' = ')).join(', ')}`),
  ].join('\n');
}

function outcomeOf(check: ReportedCheck) {
  const { status, message, severity, reason, body } = check;
  if (status === 'ok') return element('system-out', {}, detailsOf(check));
  if (status === 'failed') return element('failure', { message: message || body, type: severity }, detailsOf(check));
  if (status === 'inactive') return element('skipped', { message: 'The check is switched off.' });
  return element('error', { message: `Could not run. ${reason ?? ''}`, type: status }, body);
}

function countsOf(sections: readonly ReportSection[]) {
  const statuses = sections.flatMap(({ checks, errors }) => [...checks, ...errors].map(({ status }) => status));
  const count = (...wanted: string[]) => statuses.filter((status) => wanted.includes(status)).length;
  return {
    tests: statuses.length,
    failures: count('failed'),
    errors: count('error', 'stale'),
    skipped: count('inactive'),
  };
}

/** A test case for each check, and one for each other relation or feature in error. */
export function junitReport({ document, sections }: Report): string {
  const suites = sections.map((section) => {
    const classname = section.configuration ? `${document}: ${titleOf(section)}` : document;
    return block(
      'testsuite',
      { name: classname, ...countsOf([section]) },
      section.errors.map(({ path, message }) =>
        block('testcase', { classname, name: path }, element('error', { message, type: 'error' })),
      ),
      section.checks.map((check) => block('testcase', { classname, name: check.path }, outcomeOf(check))),
    );
  });
  return `${XML_DECLARATION}\n${block('testsuites', { name: document, ...countsOf(sections) }, suites).source}\n`;
}
