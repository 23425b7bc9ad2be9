import { editor, MarkerSeverity } from 'monaco-editor/editor';
import type { ScriptProblem } from '../../../worker/views/script.ts';
import { EKL } from './highlighting.ts';
import { rangeOf } from './script-models.ts';

export function markProblems(model: editor.ITextModel, problems: readonly ScriptProblem[]): void {
  const markers = problems
    .filter(({ line }) => line !== undefined)
    .map((problem) => ({
      ...rangeOf(model, problem),
      message: problem.message,
      severity: problem.severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    }));
  editor.setModelMarkers(model, EKL, markers);
}
