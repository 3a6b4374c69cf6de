/** A leading dot starts a name, not an extension. */
export function splitName(filename: string): { stem: string; extension: string } {
  const dot = filename.lastIndexOf('.');
  const hasExtension = dot > filename.search(/[^.]|$/);
  if (!hasExtension) return { stem: filename, extension: '' };
  return { stem: filename.slice(0, dot), extension: filename.slice(dot + 1).toLowerCase() };
}

/** The name of a work that has no other. */
export const nameFrom = (filename: string) => splitName(filename).stem.replaceAll(/[-_]/g, ' ');
