/** The comments of slides and sheets. Those of a DOCX are running text, and are read with it. */
import type { Archive } from '../archive.ts';
import { collect, elementsOf, readPart } from '../xml.ts';

/** Each author's name and initials, by id. */
export async function readSlideAuthors(archive: Archive, paths: readonly string[]) {
  const authors = new Map<string | undefined, string>();
  for (const path of paths) {
    for (const author of await elementsOf(archive, path, 'cmAuthor')) {
      const [name, initials] = ['name', 'initials'].map((key) => author.attribute(key) ?? '');
      authors.set(author.attribute('id'), `${name} (${initials})`);
    }
  }
  return authors;
}

/** The comments in a slide's part, or the threads in a sheet's, each on a line. */
export async function readCommentLines(
  archive: Archive,
  path: string,
  authors?: ReadonlyMap<string | undefined, string>,
): Promise<string> {
  let lines = '';
  await readPart(archive, path, (element) => {
    if (element.local !== 'cm' && element.local !== 'text') return undefined;
    lines += `${authors?.get(element.attribute('authorId')) ?? ''} `;
    return collect((text) => (lines += `${text}\n`));
  });
  return lines;
}

const COLUMNS = 2 ** 14;

/** A number that grows as the cells are read: by row, and then by column. */
function placeOf(reference = ''): number {
  const [, letters = '', row = ''] = /^([A-Z]+)(\d+)/i.exec(reference) ?? [];
  const column = letters.split('').reduce((sum, one) => sum * 26 + parseInt(one, 36) - 9, 0);
  return Number(row) * COLUMNS + column;
}

/** A sheet's comments with their authors, to be taken in the order of the cells. */
export class CellComments {
  /** The last cell's comes first. */
  readonly #waiting: { place: number; text: string }[] = [];

  static async read(archive: Archive, path: string | undefined): Promise<CellComments> {
    const comments = new CellComments();
    if (path === undefined) return comments;
    const authors: string[] = [];
    await readPart(archive, path, (element) => {
      if (element.local === 'author') return collect((name) => authors.push(name));
      if (element.local !== 'comment') return undefined;
      const author = authors[Number(element.attribute('authorId'))] ?? '';
      const place = placeOf(element.attribute('ref'));
      return collect((text) => comments.#waiting.push({ place, text: `${author}: ${text}\n` }));
    });
    comments.#waiting.sort((one, other) => other.place - one.place);
    return comments;
  }

  /** Those of the cells before the one at `reference`, or all that are left. */
  takeBefore(reference?: string): string {
    if (this.#waiting.length === 0) return '';
    const end = reference === undefined ? Infinity : placeOf(reference);
    let taken = '';
    while ((this.#waiting.at(-1)?.place ?? Infinity) < end) taken += this.#waiting.pop()?.text;
    return taken;
  }
}
