// Under a POSIX locale Chromium reports `en-US@posix`, on which the chart library throws as it loads.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}
