import type { Item } from '@iscc-kit/catalog';
import { fail, inform, outliveReader, print, printable, printJson, warn } from '../terminal.ts';
import { withoutFeatures } from './files.ts';

type Status = 'queued' | 'added' | 'changed' | 'unchanged' | 'vanished' | 'failed';

/** Prints a line for each file, and counts them. */
export class Report {
  readonly #counts = new Map<Status, number>();
  readonly #json: boolean | undefined;

  constructor(json?: boolean) {
    this.#json = json;
    outliveReader();
  }

  async add(status: Status, item: Item | { path: string }): Promise<void> {
    this.#counts.set(status, (this.#counts.get(status) ?? 0) + 1);
    if (this.#json)
      await printJson({ ...('edition' in item ? withoutFeatures(item) : item), status });
    else if (status !== 'unchanged' && status !== 'failed')
      await print(`${status.padEnd(8)}  ${printable(item.path)}`);
  }

  /** A file that has been read, with its error or its warnings. */
  addRead(item: Item, isNew: boolean): Promise<void> {
    if (item.error) fail(item.error.message);
    else warn(item.path, item.warnings);
    return this.add(item.error ? 'failed' : isNew ? 'added' : 'changed', item);
  }

  end(ifNone = 'There are no files.'): void {
    inform(
      Array.from(this.#counts, ([status, count]) => `${count} ${status}`).join(', ') || ifNone,
    );
  }
}
