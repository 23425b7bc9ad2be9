import { Shape } from '../../design/shape.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { inTrial } from '../../engine/trial.ts';
import type { Check } from '../../knowledge/check/check.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { showValue } from '../../units/value.ts';
import { analyseCheck } from '../checks/check-analysis.ts';
import { inConfiguration, UNFINISHED } from '../configuration-trial.ts';
import type { Configuration } from '../configuration-trial.ts';
import { forceUpdate, Survey } from '../findings.ts';
import type { Finding } from '../findings.ts';
import type { Report, ReportContent, ReportedCheck, ReportSection } from './report.ts';

function describeObject(host: Host, node: Node): ReportedCheck['objects'][number] {
  const own =
    node instanceof Shape ? node.attributes : [node, ...node.children].filter((child) => child instanceof Parameter);
  const nameOf = ({ path, name }: Node) => path.slice(node.path.length + 1) || name;
  const attributes = own.map(
    (parameter) => [nameOf(parameter), showValue(parameter.boxedValue, host.options)] as const,
  );
  return { path: node.path, type: node.valueType?.name ?? node.typeName, attributes };
}

function reportCheck(host: Host, check: Check, content: ReportContent): ReportedCheck {
  const analysis = analyseCheck(host, check);
  const items = analysis.items.filter(
    ({ passed, objects }) => !passed || content.passedObjects || objects.length === 0,
  );
  const paths = content.objectAttributes ? new Set(items.flatMap(({ objects }) => objects)) : [];
  return {
    ...analysis,
    items,
    parameters: content.parameters && !check.troubled ? analysis.parameters : [],
    itemCount: analysis.items.length,
    failedCount: analysis.items.filter(({ passed }) => !passed).length,
    objects: [...paths].map((path) => describeObject(host, check.document.find(path)!)),
  };
}

function sectionOf(host: Host, survey: Survey, content: ReportContent, refusal?: Finding[]): ReportSection {
  const chosen = survey.checks.filter(({ forAll }) =>
    forAll.trim() === '' ? content.plainChecks : content.forAllChecks,
  );
  const unfinished = { status: 'stale', reason: UNFINISHED, itemCount: 0, failedCount: 0 } as const;
  const nothing = { items: [], failures: [], features: [], parameters: [], objects: [] };
  const checks = chosen.map((check) => ({
    ...reportCheck(host, check, content),
    path: survey.pathOf(check),
    ...(refusal && { ...unfinished, ...nothing }),
  }));
  const counts = { ok: 0, failed: 0, error: 0, stale: 0, inactive: 0 };
  for (const { status } of checks) counts[status]++;
  const checkPaths = new Set(survey.checks.map((check) => survey.pathOf(check)));
  const findings = refusal ?? survey.findings();
  return {
    checks: checks.filter(({ status }) => content.checks === 'all' || (status !== 'ok' && status !== 'inactive')),
    counts,
    leftOut: survey.checks.length - chosen.length,
    findings,
    errors: findings.filter(({ path }) => !checkPaths.has(path)),
  };
}

function configurationSection(host: Host, survey: Survey, content: ReportContent, configuration: Configuration) {
  const [table, number] = configuration;
  const section = inConfiguration(host, survey, configuration, {
    read: () => sectionOf(host, survey, content),
    refused: (findings) => sectionOf(host, survey, content, findings),
  });
  return {
    configuration: { table: table.name, number, label: cellText(table.data.rows[number - 1]![0]!) },
    ...section,
  };
}

/** Relations that wait for an update are run for the report. The document stays as it was. */
export function buildReport(
  { host, document }: Pick<Transaction, 'host' | 'document'>,
  content: ReportContent,
  configurations: readonly Configuration[] | undefined,
): Report {
  const survey = new Survey(host, document);
  const asItIs = () =>
    inTrial(host, (trial) => {
      forceUpdate(trial, survey.deferred);
      trial.settle();
      return [sectionOf(host, survey, content)];
    });
  const sections = configurations?.map((own) => configurationSection(host, survey, content, own));
  return { document: document.name, sections: sections ?? asItIs() };
}
