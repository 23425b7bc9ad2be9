const SIGNED = new Intl.NumberFormat('en', {
  style: 'percent',
  maximumSignificantDigits: 3,
  signDisplay: 'exceptZero',
});

export const signedPercent = (fraction: number) => SIGNED.format(fraction);
