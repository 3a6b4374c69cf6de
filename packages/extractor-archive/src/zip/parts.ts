import { IsccError } from '@iscc-kit/codec';
import {
  listEntries,
  locateDirectory,
  type Entry,
} from '@iscc-kit/extractor-common/internal/zip/directory';
import { unpack } from '@iscc-kit/extractor-common/internal/zip/unpack';
import { checkExpansion, type ExtractOptions, type InputFile, type Part } from '@iscc-kit/registry';
import { cutOff, damaged } from '../damaged.ts';
import type { openDeflate64 } from './deflate64.ts';
import { nameOf } from './names.ts';
import { salvageEntries } from './salvage.ts';

const DEFLATED_64 = 9;

export async function hasIndex(file: InputFile): Promise<boolean> {
  try {
    await locateDirectory(file);
    return true;
  } catch (error) {
    if (error instanceof IsccError && error.code === 'FILE_DAMAGED') return false;
    throw error;
  }
}

export async function* zipParts(file: InputFile, options: ExtractOptions): AsyncGenerator<Part> {
  let deflate64: ReturnType<typeof openDeflate64> | undefined;
  let [packed, unpacked] = [0, 0];

  async function* read(entry: Entry): AsyncGenerator<Uint8Array, void> {
    // By the stated size, so that a bomb is refused before any of it is unpacked. No entry may exceed that.
    checkExpansion(unpacked + entry.size, packed, options.limits);
    unpacked += entry.size;
    if (entry.method === DEFLATED_64 && !entry.encrypted) {
      deflate64 ??= import('./deflate64.ts').then((module) => module.openDeflate64(file));
      yield* (await deflate64)(entry.offset);
    } else yield* unpack(file, entry);
  }

  const isWhole = await hasIndex(file);
  for await (const entries of isWhole ? listEntries(file) : salvageEntries(file)) {
    for (const entry of entries) {
      if ((packed += entry.packedSize) > file.size) throw damaged('its entries overlap');
      const name = await nameOf(entry, options.encoding);
      if (!name.endsWith('/') && !entry.isLink) yield { name, stream: () => read(entry) };
    }
  }
  if (!isWhole) throw cutOff();
}
