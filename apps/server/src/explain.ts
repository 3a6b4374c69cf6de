/** A code in iscc-web's words. */
import { type Code, explain, format, parse } from '@iscc-kit/codec';

function unitOf(unit: Code) {
  const hex = Buffer.from(unit.body).toString('hex');
  const number = BigInt(`0x${hex}`);
  return {
    iscc_unit: unit.toString(),
    readable: explain(unit),
    hash_hex: hex,
    hash_uint: number.toString(),
    hash_bits: number.toString(2).padStart(4 * hex.length, '0'),
  };
}

export function detailsOf(text: string) {
  const code = parse(text);
  return {
    iscc: code.toString(),
    readable: explain(code),
    // The older editions have no such form.
    ...(code.edition === 'iso' && { multiformat: format(code, 'base64url') }),
    decomposed: code.units.map((unit) => unit.toString().replace('ISCC:', '')).join('-'),
    units: code.units.map(unitOf),
  };
}
