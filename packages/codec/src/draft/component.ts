import { base32hexnopad } from '@scure/base';
import { checkBytes, checkString, invalidArgument } from '../check.ts';
import { concatBytes, createCode, type Code, type MainType } from '../code.ts';
import { joinComponents, readComponents } from '../components.ts';
import { checkAlphabet, invalidCode, quote, withContext, type Span } from '../fault.ts';
import { decodeDigits } from '../iso/multiformat.ts';

/** By the header's first nibble. */
const MAIN_TYPES: readonly MainType[] = ['META', 'CONTENT', 'DATA', 'INSTANCE'];

function createComponent(digest: Uint8Array): Code {
  const [header = 0] = digest;
  const mainType = MAIN_TYPES[header >> 4];
  const nibble = header & 0xf;
  if (!mainType || (mainType !== 'CONTENT' && nibble !== 0)) {
    throw invalidCode(`0x${header.toString(16).padStart(2, '0')} is not a known header`);
  }
  return createCode(base32hexnopad.encode(digest), {
    edition: 'draft',
    mainType,
    subType: mainType === 'CONTENT' ? `TYPE_${nibble}` : 'NONE',
    header: digest.slice(0, 1),
    body: digest.slice(1),
  });
}

export function readDraft(span: Span): Code[] {
  checkAlphabet(span, /[^0-9A-Va-v-]/, 'base32hex (0 to 9, A to V)');
  return readComponents(span, (text) =>
    createComponent(decodeDigits(base32hexnopad, text.toUpperCase(), 'base32hex')),
  );
}

/** `units` are in order, and no MainType comes twice. */
export function composeDraft(units: readonly Code[]): Code {
  const missing = MAIN_TYPES.filter((type) => !units.some((unit) => unit.mainType === type));
  if (missing.length > 0) {
    throw invalidCode(`a full code has all four components, and this lacks ${missing.join(', ')}`);
  }
  return joinComponents('draft', '', units);
}

/** The 13 characters of a component's 8 bytes. */
export function encode(digest: Uint8Array): string {
  checkBytes('digest', digest);
  if (digest.length !== 8) throw invalidArgument('digest', '8 bytes', digest);
  return withContext('digest is not a draft component', () => createComponent(digest).toString());
}

/** The 8 bytes of a component's 13 characters. */
export function decode(code: string): Uint8Array {
  checkString('code', code);
  return withContext(`${quote(code)} is not a draft component`, () => {
    const [component, ...more] = readDraft({ text: code, start: 0 });
    if (!component || more.length > 0) throw invalidCode('a component is 13 characters');
    return concatBytes([component.header, component.body]);
  });
}
