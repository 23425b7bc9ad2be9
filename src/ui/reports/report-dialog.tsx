import { useEffect, useState } from 'react';
import { FormDialog } from '../dialogs/form-dialog.tsx';
import { download } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { newestWins } from '../engine/newest-wins.ts';
import { reasonOf } from '../messages/message-log.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { Notice } from '../widgets/notice.tsx';
import { ReportFields } from './report-fields.tsx';
import { fileNameOf, reportCommand, useReportOptions } from './report-options.ts';
import type { ReportOptions } from './report-options.ts';
import './reports.css';

interface Made {
  readonly options: ReportOptions;
  readonly report?: { readonly text: string; readonly passed: boolean; readonly checkCount: number };
  readonly refusal?: string;
}

/** Laying out more than this would hold the page up. */
const MOST_PREVIEWED = 400_000;

function useReport(options: ReportOptions): Made | undefined {
  const [made, setMade] = useState<Made>();
  const [make] = useState(() =>
    newestWins<ReportOptions>(async (options) => {
      try {
        setMade({ options, report: (await engine.run(reportCommand(options))).result });
      } catch (error) {
        setMade({ options, refusal: reasonOf(error) });
      }
    }),
  );
  useEffect(() => void make(options), [make, options]);
  return made;
}

function Preview({ made: { options, report, refusal } }: { made: Made }) {
  if (!report) return <Notice severity="error">{refusal}</Notice>;
  const text = report.text.slice(0, MOST_PREVIEWED);
  if (options.format !== 'html') return <pre tabIndex={0}>{text}</pre>;
  // Without an address of its own, a link within the page would load the workbench into the frame.
  const page = text.replace('<head>', '<head><base href="about:srcdoc">');
  return <iframe title="Preview of the report" sandbox="" srcDoc={page} />;
}

function Verdict({ passed, checkCount }: { passed: boolean; checkCount: number }) {
  if (!passed) return <StatusMark mark="failed" withText text="Not passed" />;
  return checkCount > 0 ? (
    <StatusMark mark="passed" withText />
  ) : (
    <StatusMark mark="inactive" withText text="No checks" />
  );
}

export function ReportDialog({ name }: { name: string }) {
  const options = useReportOptions();
  const made = useReport(options);
  const current = made?.options === options ? made : undefined;
  const report = current?.report;
  const summary = report && (
    <span className="report-summary">
      <Verdict {...report} />
      {report.text.length > MOST_PREVIEWED && 'The preview shows only the start.'}
    </span>
  );
  return (
    <FormDialog
      wide
      title="Report of the checks"
      description="Making a report changes nothing in the document."
      verb="Download"
      ready={report !== undefined}
      summary={current ? summary : 'Running the checks…'}
      onSubmit={() => Promise.resolve(download(fileNameOf(name, options), new TextEncoder().encode(report?.text)))}
    >
      <div className="report-columns">
        <ReportFields />
        <div className="report-preview" aria-busy={!current}>
          {made && <Preview made={made} />}
        </div>
      </div>
    </FormDialog>
  );
}
