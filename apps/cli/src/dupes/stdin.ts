import { mkdtempSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSource } from 'iscc-kit';
import { sourceOf, STDIN } from '../arguments.ts';

/** A look reads a file again, so standard input waits in a temporary one. In the result it is `-` once more. */
export async function withStdinAsFile<T>(
  paths: readonly string[],
  use: (paths: readonly string[]) => Promise<T>,
): Promise<T> {
  if (!paths.includes(STDIN)) return use(paths);
  const folder = mkdtempSync(join(tmpdir(), 'iscc-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  process.on('exit', remove);
  const copy = join(folder, 'standard input');
  try {
    await writeFile(copy, readSource(sourceOf(STDIN)));
    const result = await use(paths.map((path) => (path === STDIN ? copy : path)));
    return JSON.parse(JSON.stringify(result), (_, value: unknown) =>
      value === copy ? STDIN : value,
    ) as T;
  } finally {
    process.off('exit', remove);
    remove();
  }
}
