/** The list of the ticked files, as it is saved. */
import type { ReportFile } from './data.ts';

export interface ListFile {
  /** It changes with the content, so that a command never reads an earlier download. */
  readonly name: string;
  readonly needsNul: boolean;
  readonly content: Blob;
}

export const hasLineBreak = ({ path }: ReportFile) => /[\r\n]/.test(path);

function markOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function listFileOf(files: readonly ReportFile[]): ListFile {
  const needsNul = files.some(hasLineBreak);
  const text = files.map(({ path }) => path + (needsNul ? '\0' : '\n')).join('');
  // In a path, a byte that isn't UTF-8 stands as the lone surrogate U+DC00 + byte.
  const parts = text
    .split(/([\udc80-\udcff])/u)
    .map((part, at) => (at % 2 === 0 ? part : Uint8Array.of(part.charCodeAt(0) - 0xdc00)));
  return {
    name: `ticked-files-${markOf(text)}.${needsNul ? 'nul' : 'txt'}`,
    needsNul,
    content: new Blob(parts, { type: 'application/octet-stream' }),
  };
}
