const latin1 = new TextDecoder('latin1');
const WINDOW = 2 ** 16;
/** Nearly every file has its last keyword within so many bytes of its end. */
const USUAL_ENDING = 64;

/** A file's end, or a keyword that only a line or two can follow. */
const LAST_WORD = /%%EOF|startxref|\d\s+\d+\s+obj\b/g;

const lastWordOf = (bytes: Uint8Array) => latin1.decode(bytes).match(LAST_WORD)?.at(-1);

/**
 * Whether the last object has no ending after it. A linearised or updated file has endings further up
 * too, and any file may have padding after its last.
 */
export function isCutOff(bytes: Uint8Array): boolean {
  let last = lastWordOf(bytes.subarray(-USUAL_ENDING));
  for (let end = bytes.length; !last && end > 0; end -= WINDOW) {
    // The windows overlap, so that no keyword falls between two.
    last = lastWordOf(bytes.subarray(Math.max(0, end - WINDOW), end + 32));
  }
  return last?.endsWith('obj') ?? true;
}

export const hasHeader = (bytes: Uint8Array) =>
  latin1.decode(bytes.subarray(0, 1024)).includes('%PDF');
