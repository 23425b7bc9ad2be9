import { block, element, escaped, XML_DECLARATION } from './markup.ts';
import { couldNotRun, failedPercent } from './report.ts';
import type { Report, ReportedCheck, ReportSection } from './report.ts';

function checkElement(check: ReportedCheck) {
  const { path, status, severity, forAll, itemCount, failedCount } = check;
  const optional = (name: string, text: string | undefined) => text && element(name, {}, text);
  return block(
    'check',
    {
      path,
      status,
      severity,
      forAll: forAll || undefined,
      items: itemCount,
      failedItems: failedCount,
      failedPercent: failedPercent(check),
    },
    element('body', {}, check.body),
    optional('message', check.message),
    optional('comment', check.comment),
    optional('reason', check.reason),
    optional('correction', check.correction),
    check.urls.map(({ name, url }) => element('link', { name, url })),
    check.parameters.map((parameter) =>
      element('parameter', { path: parameter.path, value: parameter.text, drivenBy: parameter.drivenBy }),
    ),
    check.items.map(({ passed, objects, conditions }) =>
      block(
        'item',
        { passed },
        objects.map((object) => element('subject', { path: object })),
        conditions.map(({ held, line, margin, text }) =>
          element('condition', { held, line, margin: margin?.text }, text),
        ),
      ),
    ),
    check.objects.map(({ attributes, ...object }) =>
      block(
        'object',
        object,
        attributes.map(([name, value]) => element('attribute', { name, value })),
      ),
    ),
  );
}

function sectionElement(section: ReportSection) {
  const { configuration, counts, checks, errors } = section;
  return block(
    'design',
    {
      table: configuration?.table,
      configuration: configuration?.number,
      label: configuration?.label,
      passed: counts.ok,
      failed: counts.failed,
      notRun: couldNotRun(section),
      inactive: counts.inactive,
      leftOut: section.leftOut || undefined,
    },
    errors.map(({ path, message }) => element('error', { path }, message)),
    checks.map(checkElement),
  );
}

export function xmlReport({ document, sections }: Report, stylesheet: string | undefined): string {
  const styling = stylesheet ? [`<?xml-stylesheet type="text/xsl" href="${escaped(stylesheet)}"?>`] : [];
  const root = block('checkReport', { version: 1, document }, sections.map(sectionElement));
  return `${[XML_DECLARATION, ...styling, root.source].join('\n')}\n`;
}
