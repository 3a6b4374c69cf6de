/** A ZIP entry's name, whichever system wrote it. */
import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { createDecoder } from '@iscc-kit/extractor-common/internal/encoding/decoder';
import { requireEncoding } from '@iscc-kit/extractor-common/internal/encoding/names';
import type { Entry } from '@iscc-kit/extractor-common/internal/zip/directory';
import crc32 from 'crc-32';

const UNICODE_PATH = 0x7075;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Info-ZIP's field. Its checksum shows whether the name has been changed since. */
function unicodePathOf({ extra, storedName }: Entry): Uint8Array | undefined {
  const view = viewOf(extra);
  for (let at = 0, end; at + 9 <= extra.length; at = end) {
    end = at + 4 + view.getUint16(at + 2, true);
    if (view.getUint16(at, true) !== UNICODE_PATH) continue;
    if (view.getInt32(at + 5, true) === crc32.buf(storedName)) return extra.subarray(at + 9, end);
  }
  return undefined;
}

/** macOS writes UTF-8 without saying so. Windows writes its DOS code page, which in Western Europe is 850. */
export async function nameOf(entry: Entry, encoding = 'ibm850'): Promise<string> {
  let name;
  try {
    name = utf8.decode(unicodePathOf(entry) ?? entry.storedName);
  } catch {
    const decode = await createDecoder(await requireEncoding(encoding));
    try {
      name = decode(entry.storedName) + decode();
    } catch {
      return nameOf(entry);
    }
  }
  return name.replaceAll('\\', '/');
}
