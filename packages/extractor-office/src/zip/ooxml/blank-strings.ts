import type { Archive } from '../archive.ts';
import { readPart } from '../xml.ts';
import type { Relationships } from './package.ts';

/** The numbers of the shared strings that show nothing. A cell with one of them is empty. */
export async function readBlankStrings(
  archive: Archive,
  links: Relationships,
): Promise<Set<number>> {
  const blank = new Set<number>();
  let count = 0;
  for (const path of links.ofType('sharedStrings')) {
    await readPart(archive, path, ({ name }) => {
      if (name !== 'x:si') return undefined;
      const number = count++;
      blank.add(number);
      return { text: (text) => text.trim() && blank.delete(number) };
    });
  }
  return blank;
}
