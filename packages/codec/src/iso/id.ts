/** The ISCC-ID, which registries issue and we only read. */
import { invalidCode } from '../fault.ts';

/** The unsigned varint that follows the first 64 bits of a Version 0 ID, if there is one. */
export function counterOf(body: Uint8Array): bigint | undefined {
  const digits = body.subarray(8);
  if (digits.length === 0) return undefined;
  if (digits.findIndex((byte) => byte < 0x80) !== digits.length - 1) {
    throw invalidCode('the counter after the first 64 bits of the ID is not one whole varint');
  }
  return digits.reduceRight((value, byte) => (value << 7n) | BigInt(byte & 0x7f), 0n);
}

/** The two fields of a Version 1 ID. */
export function timestampOf(body: Uint8Array): { microseconds: bigint; hub: number } {
  const value = new DataView(body.buffer, body.byteOffset).getBigUint64(0);
  return { microseconds: value >> 12n, hub: Number(value & 0xfffn) };
}
