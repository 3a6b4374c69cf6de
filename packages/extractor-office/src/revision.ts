/** Raise it whenever some file's result changes. */
export const REVISION = 4;
