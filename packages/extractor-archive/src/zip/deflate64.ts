/** Deflate64, which Windows writes for large files. zip.js unpacks it only for entries that it has found itself. */
import type { InputFile } from '@iscc-kit/registry';
import { Reader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { cutOff, damaged } from '../damaged.ts';

const METHOD = 9;

class FileReader extends Reader<InputFile> {
  readonly #file: InputFile;

  constructor(file: InputFile) {
    super(file);
    this.#file = file;
    this.size = file.size;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    return new Uint8Array(await this.#file.read(offset, length));
  }
}

/** Gives a function that unpacks the entry at an offset. */
export async function openDeflate64(file: InputFile) {
  const entries = new Map<number, FileEntry>();
  try {
    const options = { useWebWorkers: false, checkSignature: true };
    for await (const entry of new ZipReader(new FileReader(file), options).getEntriesGenerator())
      if (!entry.directory && entry.compressionMethod === METHOD) entries.set(entry.offset, entry);
  } catch (error) {
    throw damaged(error);
  }

  return async function* (offset: number): AsyncGenerator<Uint8Array> {
    const entry = entries.get(offset);
    if (!entry) throw cutOff();
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const reader = readable.getReader();
    const unpacking = entry.getData(writable);
    // It can fail before it has touched the stream.
    unpacking.catch(() => reader.cancel().catch(() => {}));
    try {
      for (let next; !(next = await reader.read()).done;) yield next.value;
      await unpacking;
    } catch (error) {
      throw damaged(error);
    } finally {
      reader.cancel().catch(() => {});
    }
  };
}
