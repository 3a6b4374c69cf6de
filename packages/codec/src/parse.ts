import { checkOptions, checkOneOf, invalidArgument, isObject } from './check.ts';
import { UNIT_ORDER, type Code, type Edition } from './code.ts';
import { editionOf, EDITIONS, GRAMMARS } from './editions.ts';
import { IsccError } from './error.ts';
import { invalidCode, quote, withContext, type Span } from './fault.ts';
import { takeFront, wrongLength } from './iso/binary.ts';
import { readBytes } from './iso/text.ts';

export interface ParseOptions {
  /** Accept only this edition. */
  edition?: Edition;
}

/** Far more than five units of 256 bits take in any form. It keeps every reader quick. */
const LONGEST = 1024;

/** `ISCC:`, or a component's name as `v1` allows it: `Meta-Code:`, `Content-ID-Text:`. */
const PREFIX =
  /^(?:iscc(?:\s*:|\s)|(meta|content|data|instance)-(?:code|id)(?:-([a-z]+))?\s*:)\s*/i;

/** The query of a `v1` URI says where to look a code up, and is no part of it. */
const STREAM = /\?stream=\S*$/;

function unwrap(input: string): { span: Span; named?: string; namedSubType?: string } {
  const trimmed = input.trim();
  if (trimmed.length > LONGEST) throw invalidCode(`it has over ${LONGEST} characters`);
  const [prefix = '', named, namedSubType] = PREFIX.exec(trimmed) ?? [];
  const text = trimmed.slice(prefix.length);
  if (text === '') throw invalidCode(prefix ? 'nothing follows the prefix' : 'it is empty');
  const start = input.length - input.trimStart().length + prefix.length;
  return { span: { text, start }, named, namedSubType };
}

function textOf(code: string | Code): string {
  if (typeof code === 'string') return code;
  if (isObject(code) && 'mainType' in code) return code.toString();
  throw invalidArgument('code', 'a string or a parsed code', code);
}

const notValid = (text: string, edition?: Edition) => () =>
  `${quote(text)} is not a valid ISCC${edition ? ` (edition ${edition})` : ''}`;

/** The codes that stand in a row in a text. Mostly there is one. */
export function readRow(code: string | Code, only?: Edition): Code[] {
  const input = textOf(code);
  const { span, named, namedSubType } = withContext(notValid(input), () => unwrap(input));
  const edition = only ?? editionOf(span.text);
  return withContext(notValid(input, edition), () => {
    const text = edition === 'v1' ? span.text.replace(STREAM, '') : span.text;
    const codes = GRAMMARS[edition].read({ text, start: span.start });
    // A row of components is a code, and has rules. A row of `iso` units is only a list.
    if (edition !== 'iso' && codes.length > 1) combine(codes);
    if (named) checkName(codes, named, namedSubType);
    return codes;
  });
}

function checkName(codes: Code[], mainType: string, subType?: string): void {
  const fits = (code: Code) =>
    code.mainType === mainType.toUpperCase() &&
    (!subType || code.subType === subType.toUpperCase());
  if (codes.length > 1 || !codes.every(fits)) {
    const held = codes.map((code) => `${code.mainType}-${code.subType}`).join(', ');
    throw invalidCode(`the name in front of it doesn't fit what it holds, ${held}`);
  }
}

export function combine(codes: readonly Code[], wide = false): Code {
  const rank = (unit: Code) => UNIT_ORDER.indexOf(unit.mainType);
  const units = codes.flatMap((code) => code.units).toSorted((a, b) => rank(a) - rank(b));
  const [edition, other] = new Set(units.map((unit) => unit.edition));
  if (!edition) throw invalidCode('there are none');
  if (other) throw invalidCode(`they are of two editions, ${edition} and ${other}`);
  if (wide && edition !== 'iso') throw invalidCode('only edition iso has WIDE codes');
  for (const [index, unit] of units.entries()) {
    if (rank(unit) < 0) throw invalidCode(`no composite holds a unit of MainType ${unit.mainType}`);
    if (unit.mainType === units[index - 1]?.mainType) {
      throw invalidCode(`there are two units of MainType ${unit.mainType}`);
    }
  }
  return GRAMMARS[edition].compose(units, wide);
}

/** Reads a code of any edition, as people paste it. Several units in a row give their composite. */
export function parse(code: string | Code, options: ParseOptions = {}): Code {
  checkOptions(options, ['edition']);
  if (options.edition !== undefined) checkOneOf('edition', options.edition, EDITIONS);
  const codes = readRow(code, options.edition);
  const [first] = codes;
  if (first && codes.length === 1) return first;
  return withContext(notValid(textOf(code), first?.edition), () => combine(codes));
}

/** Whether `parse` accepts the text. The error of `parse` says why not. */
export function isValid(code: string, options?: ParseOptions): boolean {
  try {
    parse(code, options);
    return true;
  } catch (error) {
    if (error instanceof IsccError && error.code === 'INVALID_CODE') return false;
    throw error;
  }
}

/** The canonical text of a code. */
export const normalize = (code: string | Code): string => parse(code).toString();

/**
 * The parts of one `iso` code. Unlike `parse` it takes any SubType, as the Mixed-Code must: the
 * official suite mixes in a Content-Code of a SubType that no table has.
 */
export function decodeUnit(code: string): Pick<Code, 'mainType' | 'header' | 'body'> {
  const input = textOf(code);
  return withContext(notValid(input, 'iso'), () => {
    const bytes = readBytes(unwrap(input).span);
    const { header, body } = takeFront(bytes);
    const found = bytes.length - header.bytes.length;
    if (found > body.length) throw wrongLength(header, body.length, found);
    return { mainType: header.mainType, header: header.bytes, body };
  });
}
