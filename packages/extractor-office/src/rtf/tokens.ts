/** Splits RTF into braces, control words and bytes of text. */

export interface TokenHandler {
  open(): void;
  /** Returns whether a group is still open. */
  close(): boolean;
  /** A control word or symbol. */
  control(word: string, parameter: number | undefined): void;
  /** The payload of `\bin`. */
  binary?(bytes: Uint8Array): void;
  byte(value: number): void;
}

const BACKSLASH = 0x5c;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const QUOTE = 0x27;
const MINUS = 0x2d;
const SPACE = 0x20;
const TAB = 0x09;
const LONGEST_WORD = 32;

const isLetter = (byte = 0) => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
const isDigit = (byte = 0) => byte >= 0x30 && byte <= 0x39;
const hexValue = (byte = 0) => Number.parseInt(String.fromCharCode(byte), 16);

function readWord(bytes: Uint8Array, start: number, handler: TokenHandler): number {
  let at = start;
  let word = '';
  for (; isLetter(bytes[at]); at++) {
    if (word.length <= LONGEST_WORD) word += String.fromCharCode(bytes[at] ?? 0);
  }
  const negative = bytes[at] === MINUS && isDigit(bytes[at + 1]);
  if (negative) at++;
  let parameter: number | undefined;
  for (; isDigit(bytes[at]); at++) parameter = (parameter ?? 0) * 10 + (bytes[at] ?? 0) - 0x30;
  if (negative && parameter) parameter = -parameter;
  if (bytes[at] === SPACE) at++;
  handler.control(word, parameter);
  if (word !== 'bin') return at;
  const end = at + Math.max(0, parameter ?? 0);
  handler.binary?.(bytes.subarray(at, end));
  return end;
}

function readEscape(bytes: Uint8Array, at: number, handler: TokenHandler): number {
  const byte = bytes[at] ?? 0;
  if (isLetter(byte)) return readWord(bytes, at, handler);
  if (byte === QUOTE) {
    const value = hexValue(bytes[at + 1]) * 16 + hexValue(bytes[at + 2]);
    if (Number.isNaN(value)) return at + 1;
    handler.byte(value);
    return at + 3;
  }
  if (byte === BACKSLASH || byte === OPEN || byte === CLOSE) handler.byte(byte);
  else handler.control(String.fromCharCode(byte), undefined);
  return at + 1;
}

/** Reads from `start` until the group that opens there closes or the bytes end. Returns how far. */
export function readGroup(bytes: Uint8Array, start: number, handler: TokenHandler): number {
  let at = start;
  while (at < bytes.length) {
    const byte = bytes[at++] ?? 0;
    if (byte === BACKSLASH) at = readEscape(bytes, at, handler);
    else if (byte === OPEN) handler.open();
    else if (byte === CLOSE) {
      if (!handler.close()) break;
    } else if (byte >= SPACE || byte === TAB) handler.byte(byte);
  }
  return at;
}
