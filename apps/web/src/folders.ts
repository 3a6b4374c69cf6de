/** The files of a drop or a choice, with those in folders and their subfolders. */
import type { Input } from './work/messages.ts';

/** In a folder, the command line passes these over too. */
const isBookkeeping = ({ path }: Input) => /\/(?:\.isccignore|[^/]*\.iscc\.json)$/.test(path);

export function inputsOf(files: Iterable<File>): Input[] {
  const inputs = [...files].map((file) => ({ file, path: file.webkitRelativePath || file.name }));
  return inputs.filter((input) => !isBookkeeping(input));
}

export interface Dropped {
  readonly inputs: Input[];
  /** The paths of files and folders that the browser didn't hand over. */
  readonly refused: string[];
}

async function* entriesIn(folder: FileSystemDirectoryEntry) {
  const reader = folder.createReader();
  // A call gives only some of them.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return;
    yield* entries;
  }
}

async function gather(entry: FileSystemEntry, into: Dropped): Promise<void> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isDirectory) {
      for await (const inner of entriesIn(entry as FileSystemDirectoryEntry))
        await gather(inner, into);
      return;
    }
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    if (!isBookkeeping({ file, path })) into.inputs.push({ file, path });
  } catch {
    into.refused.push(path);
  }
}

/** Call it within the event: a transfer is empty afterwards. */
export async function droppedIn({ items }: DataTransfer): Promise<Dropped> {
  const tops = [...items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const dropped: Dropped = { inputs: [], refused: [] };
  for (const { entry, file } of tops) {
    if (entry?.isDirectory) await gather(entry, dropped);
    else if (file) dropped.inputs.push({ file, path: file.name });
  }
  return dropped;
}
