const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const ms = (value) => `${digits.format(value)} ms`;
export const mb = (value) => `${digits.format(value)} MB`;

/** Prints a figure that has no target. */
export function figure(measure, text) {
  console.log(`${measure}: ${text}`);
}

/** Prints a figure beside its target, which is `atMost` or `atLeast`. A miss is reported, and only a wrong result fails the run. */
export function target(measure, value, { atMost, atLeast, unit = 'times', from }) {
  const met = atMost === undefined ? value >= atLeast : value <= atMost;
  const bound = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  const source = from === undefined ? '' : ` (${from})`;
  figure(measure, `${digits.format(value)} ${unit}${source}; target ${bound}: ${met ? 'met' : 'MISSED'}`);
}
