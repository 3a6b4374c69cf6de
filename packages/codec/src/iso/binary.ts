/** Headers and bodies as bytes. */
import type { Code } from '../code.ts';
import { cutOff, invalidCode, withContext } from '../fault.ts';
import { layoutOf, splitComposite } from './composite.ts';
import { readHeader, subTypeOf, type Header } from './header.ts';
import { counterOf } from './id.ts';
import { createIsoCode } from './unit.ts';

function bodySize(header: Header): number {
  const { mainType, version, length } = header;
  if (mainType === 'ISCC') {
    const { types, size } = layoutOf(header, subTypeOf(header));
    return types.length * size;
  }
  const longest = mainType === 'ID' && version === 1 ? 0 : 7;
  if (length > longest) throw invalidCode(`its header has the unknown Length ${length}`);
  return mainType === 'ID' ? 8 + length : 4 * (length + 1);
}

/** How many bytes the code at the front of `bytes` should have, if it starts with a known header. */
export function announcedSize(bytes: Uint8Array): number | undefined {
  try {
    const header = readHeader(bytes);
    subTypeOf(header);
    return header.bytes.length + bodySize(header);
  } catch {
    return undefined;
  }
}

export const wrongLength = (header: Header, size: number, found: number) =>
  (found < size ? cutOff : invalidCode)(
    `${found < size ? 'it is cut off: ' : ''}its ${header.mainType} header announces ${size * 8} bits, but ${found * 8} bits follow`,
  );

/** The header and body at the front of `bytes`. */
export function takeFront(
  bytes: Uint8Array,
  header = readHeader(bytes),
): { header: Header; body: Uint8Array } {
  const size = bodySize(header);
  const body = bytes.slice(header.bytes.length, header.bytes.length + size);
  if (body.length < size) throw wrongLength(header, size, body.length);
  return { header, body };
}

function readFront(bytes: Uint8Array): Code {
  // An unknown type says more about what is wrong than the length that follows from it.
  const header = readHeader(bytes);
  const subType = subTypeOf(header);
  const { body } = takeFront(bytes, header);
  const { mainType, version } = header;
  if (mainType === 'ID') counterOf(body);
  const units = mainType === 'ISCC' ? splitComposite(header, subType, body) : undefined;
  return createIsoCode({ mainType, subType, version, header: header.bytes, body, units });
}

/** One or more codes in a row. */
export function readCodes(input: Uint8Array): Code[] {
  // A Buffer's `slice` shares memory, and a code must own its bytes.
  const bytes = new Uint8Array(input);
  const codes: Code[] = [];
  let offset = 0;
  do {
    const context = () => `what follows the whole code in its first ${offset} bytes is not another`;
    const code =
      offset === 0
        ? readFront(bytes)
        : withContext(context, () => readFront(bytes.subarray(offset)));
    codes.push(code);
    offset += code.header.length + code.body.length;
  } while (offset < bytes.length);
  return codes;
}
