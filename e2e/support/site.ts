/** A sub-path, so that a link from the root would break the tests as it would break a hosted copy. */
export const SITE_URL = `http://127.0.0.1:${process.env.KNURL_TEST_PORT ?? 4319}/some/folder/`;
