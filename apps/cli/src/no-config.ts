/**
 * Stands in for cosmiconfig in the bundle. With it, graphile-worker would run a
 * `graphile-worker.config.js` from the current folder, which may be an archive of strangers' files.
 */
export const cosmiconfigSync = () => ({ search: () => null });
