const COMMON_STEPS = /^Relations\\|(?<=^|\\)PartBody\\(?!(?:Material|Density)$)/;

/** Without the step that many paths share. A body's own material keeps it, or it would read as the part's. */
export const shortPath = (path: string) => path.replace(COMMON_STEPS, '');
