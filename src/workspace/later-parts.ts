/** What a workspace can do without until a plain part is open and its values can be edited. */
import { checkAnalysisCommands } from '../analysis/checks/commands.ts';
import { findingsCommands } from '../analysis/findings.ts';
import { inspectorCommands } from '../analysis/inspector/commands.ts';
import { matrixCommands } from '../analysis/matrix.ts';
import { replayCommands } from '../analysis/motion/commands.ts';
import { replayKind } from '../analysis/motion/replay.ts';
import { optimizationCommands } from '../analysis/optimization/commands.ts';
import { optimizationKind } from '../analysis/optimization/optimization.ts';
import { reportCommands } from '../analysis/report/commands.ts';
import { generativeCommands } from '../automation/generative/commands.ts';
import { loopCommands } from '../automation/generative/loop/commands.ts';
import { loopKind } from '../automation/generative/loop/loop.ts';
import { macroRunner } from '../automation/runner.ts';
import { bodyCommands } from '../design/body/commands.ts';
import { geometryCommands } from '../design/exchange/commands.ts';
import { importedSolidKind } from '../design/exchange/imported-solid.ts';
import { featureCommands } from '../design/feature/commands.ts';
import { dragCommands } from '../design/feature/drag.ts';
import { materialCommands } from '../design/material/commands.ts';
import { measureCommands } from '../design/measure/commands.ts';
import { extractCommands } from '../design/measure/extract.ts';
import { extractKind } from '../design/measure/extract.ts';
import { mechanismCommands } from '../design/mechanism/commands.ts';
import { jointCommands } from '../design/mechanism/joint-commands.ts';
import { mechanismKinds } from '../design/mechanism/kinds.ts';
import { billCommands } from '../design/product/bill-commands.ts';
import { componentCommands } from '../design/product/commands.ts';
import { interferenceCommands } from '../design/product/interference.ts';
import { componentKind } from '../design/product/kind.ts';
import { sketchCommands } from '../design/sketch/commands.ts';
import { knowledgePatternKind } from '../design/template/knowledge-pattern.ts';
import { knowledgePatternCommands } from '../design/template/pattern-commands.ts';
import { wireframeCommands } from '../design/wireframe/commands.ts';
import { wireframeKind } from '../design/wireframe/wireframe-feature.ts';
import { actionCommands } from '../knowledge/action/action.ts';
import { actionKind } from '../knowledge/action/action.ts';
import { checkCommands } from '../knowledge/check/commands.ts';
import { consoleCommands } from '../knowledge/console/console.ts';
import { equationCommands } from '../knowledge/equations/commands.ts';
import { equationsKind } from '../knowledge/equations/equation-set.ts';
import { equivalenceCommands } from '../knowledge/equivalence/equivalence.ts';
import { equivalenceKind } from '../knowledge/equivalence/equivalence.ts';
import { exchangeCommands } from '../knowledge/exchange/commands.ts';
import { functionCommands } from '../knowledge/function/user-function.ts';
import { functionKind } from '../knowledge/function/user-function.ts';
import { lawCommands } from '../knowledge/law/law.ts';
import { lawKind } from '../knowledge/law/law.ts';
import { externalCommands } from '../knowledge/link/external-commands.ts';
import { externalLinkKind } from '../knowledge/link/external-link.ts';
import { publicationCommands } from '../knowledge/link/publication.ts';
import { publicationKinds } from '../knowledge/link/publication.ts';
import { listCommands } from '../knowledge/list/list.ts';
import { macroCommands } from '../knowledge/macro/commands.ts';
import { macroKind } from '../knowledge/macro/macro.ts';
import { reactionCommands } from '../knowledge/reaction/commands.ts';
import { reactionKind } from '../knowledge/reaction/commands.ts';
import { ruleCommands } from '../knowledge/rule/rule.ts';
import { scriptCommands } from '../knowledge/script/commands.ts';
import { tableCommands } from '../knowledge/table/commands.ts';
import { archiveCommands } from './archive/commands.ts';
import { clipboardCommands } from './clipboard/commands.ts';
import { formatCommands } from './commands/formats.ts';
import { startCommands } from './commands/start.ts';
import { linkCommands } from './links/commands.ts';
import { revisionCommands } from './revisions/commands.ts';
import { catalogCommands } from './templates/catalog-commands.ts';
import { templateCommands } from './templates/commands.ts';
import { templateKinds } from './templates/kinds.ts';
import { TemplateLibrary } from './templates/library.ts';

export { macroRunner, TemplateLibrary };

export const LATER_COMMANDS = [
  ...startCommands,
  ...archiveCommands,
  ...revisionCommands,
  ...formatCommands,
  ...clipboardCommands,
  ...templateCommands,
  ...catalogCommands,
  ...knowledgePatternCommands,
  ...listCommands,
  ...scriptCommands,
  ...consoleCommands,
  ...ruleCommands,
  ...checkCommands,
  ...actionCommands,
  ...macroCommands,
  ...generativeCommands,
  ...loopCommands,
  ...reactionCommands,
  ...lawCommands,
  ...functionCommands,
  ...equivalenceCommands,
  ...tableCommands,
  ...matrixCommands,
  ...checkAnalysisCommands,
  ...reportCommands,
  ...inspectorCommands,
  ...equationCommands,
  ...optimizationCommands,
  ...findingsCommands,
  ...exchangeCommands,
  ...bodyCommands,
  ...sketchCommands,
  ...featureCommands,
  ...dragCommands,
  ...materialCommands,
  ...measureCommands,
  ...extractCommands,
  ...wireframeCommands,
  ...geometryCommands,
  ...componentCommands,
  ...interferenceCommands,
  ...mechanismCommands,
  ...jointCommands,
  ...replayCommands,
  ...publicationCommands,
  ...externalCommands,
  ...linkCommands,
  ...billCommands,
] as const;

export const LATER_KINDS = [
  actionKind,
  macroKind,
  loopKind,
  reactionKind,
  lawKind,
  functionKind,
  equivalenceKind,
  equationsKind,
  optimizationKind,
  importedSolidKind,
  extractKind,
  wireframeKind,
  componentKind,
  ...mechanismKinds,
  replayKind,
  ...publicationKinds,
  externalLinkKind,
  ...templateKinds,
  knowledgePatternKind,
];
