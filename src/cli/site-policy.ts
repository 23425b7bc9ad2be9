/** The workbench's content security policy. The built page carries it, and `knurl serve` sends it for the workers too. */
export const SITE_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // Monaco places each line and selection with a style attribute, which no hash or nonce can allow.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  // The preview of a report has `about:srcdoc` as its base.
  'base-uri about:',
  "form-action 'none'",
].join('; ');
