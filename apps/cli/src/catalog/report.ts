import { errorOf, type Failure, type SyncEvent } from '@iscc-kit/catalog';
import { withoutPassages } from '@iscc-kit/prints';
import { fail, inform, outliveReader, print, printable, printJson, warn } from '../terminal.ts';
import { reasonOf } from '../terminal.ts';

export const whyFailed = (failure: Failure) => reasonOf(errorOf(failure));

/** Prints a line for each file, and counts them. */
export class Report {
  readonly #counts = new Map<string, number>();
  readonly #json: boolean | undefined;

  constructor(json?: boolean) {
    this.#json = json;
    outliveReader();
  }

  async add(event: SyncEvent): Promise<void> {
    const { path, status } = event;
    if (event.status === 'unreachable') return fail(event.error);
    if (event.status === 'kept') {
      const remedy =
        'If it has a new path, use "iscc catalog move". To drop that, use "iscc catalog remove".';
      return warn(path, [{ message: `${event.reason} ${remedy}` }]);
    }
    const item = 'item' in event ? event.item : undefined;
    if (item?.error) fail(errorOf(item));
    else if (status !== 'moved') warn(path, item?.warnings);

    this.#counts.set(status, (this.#counts.get(status) ?? 0) + 1);
    const from = event.status === 'moved' ? event.from : undefined;
    if (this.#json) await printJson({ ...(item ? withoutPassages(item) : { path }), status, from });
    else if (status !== 'unchanged' && status !== 'failed') {
      await print(`${status.padEnd(8)}  ${printable(from ? `${path}  (from ${from})` : path)}`);
    }
  }

  end(ifNone = 'There are no files.'): void {
    inform(
      Array.from(this.#counts, ([status, count]) => `${count} ${status}`).join(', ') || ifNone,
    );
  }
}
