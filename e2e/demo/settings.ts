interface DemoSettings {
  speed: number;
  video?: boolean;
  headless?: boolean;
}

/** What `npm run demo` was asked for. Nothing in an ordinary run of the tests. */
export const DEMO: DemoSettings | undefined = process.env.KNURL_DEMO ? JSON.parse(process.env.KNURL_DEMO) : undefined;
