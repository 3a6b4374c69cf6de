import { parse } from '@iscc-kit/codec';
import { invalid } from './json.ts';

export interface IdFacts {
  /** In its usual spelling. */
  readonly id: string;
  readonly network: 'testnet' | 'mainnet';
  readonly hubId: number;
  /** When its hub issued it, in ISO 8601 with microseconds. */
  readonly time: string;
}

/** What an ISCC-ID holds. */
export function readId(text: string): IdFacts {
  const code = parse(text);
  const { mainType, subType, body } = code;
  if (mainType !== 'ID' || !/^REALM_[01]$/.test(subType) || body.length !== 8)
    throw invalid(`${code.toString()} is no ISCC-ID.`);
  const bits = body.reduce((all, byte) => (all << 8n) | BigInt(byte), 0n);
  const microseconds = Number(bits >> 12n);
  const rest = String(microseconds % 1000).padStart(3, '0');
  return {
    id: code.toString(),
    network: subType === 'REALM_0' ? 'testnet' : 'mainnet',
    hubId: Number(bits & 0xfffn),
    time: new Date(Math.floor(microseconds / 1000)).toISOString().replace('Z', `${rest}Z`),
  };
}
