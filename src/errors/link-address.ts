const SCHEMES = ['http:', 'https:', 'mailto:'];

/** Where a URL leads, if it may become a link. */
export function linkAddress(url: string): string | undefined {
  try {
    const { protocol, href } = new URL(url);
    return SCHEMES.includes(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
