import { IsccError } from '@iscc-kit/codec';
import { invalidArgument } from '@iscc-kit/codec/check';

const latin1Bytes = (text: string) => Uint8Array.from(text, (unit) => unit.charCodeAt(0));

function percentDecode(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return bytes
    .join('')
    .replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The bytes that a data URL (RFC 2397) holds. */
export function readDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',');
  if (!/^data:/i.test(url) || comma < 0) {
    throw invalidArgument('meta', 'a data URL (data:TYPE;base64,DATA) or a JSON object', url);
  }
  const data = percentDecode(url.slice(comma + 1));
  if (!url.slice(0, comma).toLowerCase().endsWith(';base64')) return latin1Bytes(data);
  try {
    return latin1Bytes(atob(data));
  } catch (cause) {
    const message = 'meta is a data URL that announces base64, but its data is not base64';
    throw new IsccError('INVALID_ARGUMENT', message, { cause });
  }
}
