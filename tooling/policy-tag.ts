import type { Plugin } from 'vite';
import { SITE_POLICY } from '../src/cli/site-policy.ts';

/** Puts the policy in the built page, for hosts that send no headers. The development server needs inline scripts. */
export const policyTag = (): Plugin => ({
  name: 'knurl:policy-tag',
  apply: 'build',
  transformIndexHtml(page) {
    const tag = `<meta http-equiv="Content-Security-Policy" content="${SITE_POLICY}" />`;
    // A policy covers only what follows it.
    const tagged = page.replace(/<meta charset.*/, `$&\n    ${tag}`);
    if (tagged === page) throw new Error('index.html needs a <meta charset> line, which the policy follows.');
    return tagged;
  },
});
