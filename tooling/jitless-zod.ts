import type { Plugin } from 'vite';

/**
 * The first schema that zod makes tries `new Function`, which a browser reports as a breach of the policy.
 * Which schema comes first is up to the bundler, so the setting is made inside zod itself.
 */
export const jitlessZod = (): Plugin => ({
  name: 'knurl:jitless-zod',
  apply: 'build',
  transform: {
    filter: { id: /\/zod\/v4\/core\/core\.js$/ },
    handler: (code) => ({ code: `${code}\nglobalConfig.jitless = true;`, map: null }),
  },
});
