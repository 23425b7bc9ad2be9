// A page meets the service workers of later releases, so these names and their meanings must stay.

export const VERSION_TAG = 'knurl-version';

/** Names a version's cache, and the lock that its pages hold. The folder keeps two copies on one origin apart. */
export const nameOf = (folder: string, version: string) => `knurl ${folder} ${version}`;

/** The version that the text of `index.html` gives. */
export const versionIn = (page: string) => new RegExp(`"${VERSION_TAG}" content="(\\w+)"`).exec(page)?.[1];
