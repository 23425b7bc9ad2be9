/** The kinds of node that open in the script editor. */
export const SCRIPT_KINDS: readonly string[] = ['formula', 'rule', 'check', 'action', 'law', 'function'];
