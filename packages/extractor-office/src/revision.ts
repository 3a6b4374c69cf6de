/** Of both entries of the package. Raise it whenever some file's result changes. */
export const REVISION = 2;
