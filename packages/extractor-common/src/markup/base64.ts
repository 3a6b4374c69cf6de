/** Pictures, attachments and signatures that XML holds as base64. */
import type { XmlElement } from './namespaces.ts';

const OUTSIDE_ALPHABET = /[^A-Za-z\d+/=\s]/;
const DATA_URL = /^\s*data:[^\s,]*;base64,/;

/** As in `encoding="base64"`, `xsi:type="xs:base64Binary"`, `dt:dt="bin.base64"` and HL7's `B64`. */
const MARK = /^(?:(?:\w+[:.])?base64(?:Binary)?|b64)$/i;
const isMarked = ({ local, attributes }: XmlElement) =>
  MARK.test(local) ||
  Object.entries(attributes).some(
    ([key, value]) => /(?:encoding|type|dt|representation|format)$/i.test(key) && MARK.test(value),
  );

/** Below this, it may as well be a key or a name, and it hardly weighs on a code. */
const SHORTEST = 128;
const SHORTEST_LINE = 40;

/** Its mixture of capitals, small letters and digits tells base64 from hex and from gene sequences. */
function looksEncoded(text: string): boolean {
  if (text.length < SHORTEST) return false;
  const lines = text.trim().split(/\s+/);
  if (lines.slice(0, -1).some(({ length }) => length < SHORTEST_LINE)) return false;
  const whole = lines.join('');
  return (
    whole.length >= SHORTEST &&
    [/[A-Z]/, /[a-z]/, /[\d+/=]/, /[^\da-f]/i].every((kind) => kind.test(whole))
  );
}

/** Whether a run of character data in `element` is nothing but base64. */
export function isBase64(text: string, element: XmlElement | undefined): boolean {
  const data = text.replace(DATA_URL, '');
  if (OUTSIDE_ALPHABET.test(data)) return false;
  return data !== text || looksEncoded(data) || (element !== undefined && isMarked(element));
}
