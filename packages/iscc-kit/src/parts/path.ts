/** The paths of parts, such as `a.tar!/b.zip!/c.jpg`. */

export const INSIDE = '!/';

/** The path of a part of the file at `path`. Without a part, that of the file. */
export const partPath = (path: string, part: string | undefined) =>
  part === undefined ? path : path + INSIDE + part;

/** Each way to read a path as that of a file and a part of it, the shortest file first. A folder's name may end in `!` too. */
export function* splitsOf(path: string): Generator<{ file: string; part: string }> {
  for (let at = path.indexOf(INSIDE); at >= 0; at = path.indexOf(INSIDE, at + 1))
    yield { file: path.slice(0, at), part: path.slice(at + INSIDE.length) };
}
