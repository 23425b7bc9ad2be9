export const UPDATE_MODES = [
  { value: 'auto', label: 'At once' },
  { value: 'global', label: 'At global update' },
  { value: 'manual', label: 'Only at local update' },
] as const;
