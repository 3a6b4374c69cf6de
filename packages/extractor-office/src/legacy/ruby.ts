const LONGEST_CODE = 2000;
const RUBY =
  /^\s*EQ\s[^(]*\\o\s*(?:\\a\w\s*)?\(\\s\s*\\(?:up|do)\s*\d+\s*\([^)]*\)[,;](.*)\)\s*$/di;

/**
 * DOC and RTF store a word with a reading above it (ruby) as an EQ field without a result. The
 * word itself is text, and this is where it stands in the field's code.
 */
export function rubyBase(code: string): [start: number, end: number] | undefined {
  return code.length > LONGEST_CODE ? undefined : RUBY.exec(code)?.indices?.[1];
}
