/** What iscc-web's clients expect of a record. */
import { compose, parse, unitOf } from '@iscc-kit/codec';
import type { IdentifyOptions, IsccRecord } from 'iscc-kit';
import { Refusal } from './errors.ts';
import type { Settings } from './settings.ts';

export type Asked = IdentifyOptions & { semantic?: boolean };

export const NO_SEMANTIC = 'This server makes no Semantic-Code and no semantic simprint.';

const DEFAULTS = { bits: 256, thumbnail: true, granular: true, byteOffsets: true };

export function withDefaults(
  { semantic, ...asked }: Asked,
  { profile, limits }: Settings,
): IdentifyOptions {
  if (semantic) throw new Refusal(501, 'UNSUPPORTED', NO_SEMANTIC);
  const isIso = (asked.edition ?? 'iso') === 'iso';
  return { ...(isIso && { ...DEFAULTS, profile }), ...asked, limits };
}

const WIDE_BITS = 128;

/** iscc-web gives a file of a type that it doesn't read a wide SUM code. A title that was asked for keeps its Meta-Code. */
export function withFallback(record: IsccRecord, { profile, name }: IdentifyOptions): IsccRecord {
  const isUnknown = record.warnings?.some(
    ({ code }) => code === 'UNKNOWN_TYPE' || code === 'ARCHIVE',
  );
  const units = (['data', 'instance'] as const).flatMap((kind) => unitOf(record, kind) ?? []);
  const isWide = units.length === 2 && parse(units[0]!).bits >= WIDE_BITS;
  if (profile !== 'sdk' || name !== undefined || !isUnknown || !isWide) return record;
  const { name: _name, metahash: _metahash, ...rest } = record;
  return { ...rest, iscc: compose(units, { wide: true }), units };
}
