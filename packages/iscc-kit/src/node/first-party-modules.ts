/** Loads a first-party package, or gives undefined if it isn't installed. */
export async function importIfInstalled(name: string): Promise<unknown> {
  try {
    import.meta.resolve(`${name}/package.json`);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
  return import(name);
}
