const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Controls, line separators, the marks that reorder text, and bytes of a name that aren't UTF-8. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0');

function escape(character: string): string {
  const unit = character.charCodeAt(0);
  if (unit < 0x80) return NAMED[character] ?? `\\x${hex(unit, 2)}`;
  return unit >= 0xdc80 && unit <= 0xdcff ? `\\x${hex(unit - 0xdc00, 2)}` : `\\u${hex(unit, 4)}`;
}

/** A user's text with nothing left in it that a terminal would act on. */
export const printable = (text: string) => text.replace(UNSAFE, escape);
