import { checkDetails, failures } from './failures.ts';
import { dependencies, howTo, why } from './inspection.ts';
import { problems } from './problems.ts';
import { stamp } from './stamp.ts';
import { ghosts, whatIf, whatIfInputs, whatIfRefusal } from './what-if.ts';

export const ANALYSIS_VIEWS = { dependencies, problems, stamp, whatIfInputs };

export const SLOW_ANALYSIS_VIEWS = { checkDetails, failures, ghosts, howTo, whatIf, whatIfRefusal, why };
