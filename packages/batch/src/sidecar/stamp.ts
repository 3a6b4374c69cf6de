/** The field `sidecar`, which tells what a record was made from and which fields are ours. */
import { createHash } from 'node:crypto';
import { isObject } from '@iscc-kit/codec/check';
import type { IdentifyOptions, IsccRecord, Kit, RecordWithParts, Warning } from 'iscc-kit';
import { optionsIn } from 'iscc-kit';

export type Fields = Record<string, unknown>;

export interface Stamp {
  /** Of the file's bytes. Not every edition's record has one. */
  readonly datahash: string;
  /** A digest of all else that a record depends on. */
  readonly settings: string;
  /** A digest of each field as it was written. */
  readonly fields: Fields;
}

export const digestOf = (value: unknown) =>
  createHash('sha256')
    .update(JSON.stringify([value]))
    .digest('hex')
    .slice(0, 16);

export const fieldDigestsOf = (record: IsccRecord): Fields =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, digestOf(value)]));

export function stampIn({ sidecar }: Fields): Stamp | undefined {
  return isObject(sidecar) && isObject(sidecar.fields) ? (sidecar as unknown as Stamp) : undefined;
}

/** The options for programs change no record, apart from the file name. */
const WITHOUT_EFFECT: string[] = optionsIn('call').filter((name) => name !== 'filename');

/** Every plugin counts, since a new one may take a file over from the one that read it. */
export function settingsDigestOf(kit: Kit, filename: string, options: IdentifyOptions): string {
  const given = Object.entries(options)
    .filter(([name, value]) => value !== undefined && !WITHOUT_EFFECT.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const plugins = kit.plugins.map((one) => [one.name, 'revision' in one ? one.revision : 1]);
  return digestOf({ generator: kit.generator, filename, given, plugins });
}

/** A thumbnail or a part that is left out, and so is a warning's subject, may have lacked a tool too. */
const isCurable = ({ code, subject, reason }: Warning) =>
  code === 'PLUGIN_MISSING' ||
  code === 'TOOL_MISSING' ||
  // A warning that was stored without its fields doesn't show what it is about.
  (code === 'METADATA_SKIPPED' && (subject !== undefined || reason === undefined));

function lacksTool({ warnings = [], parts = [] }: RecordWithParts): boolean {
  return warnings.some(isCurable) || parts.some((part) => lacksTool(part as RecordWithParts));
}

/** The record as it was written, unless it has been edited, or installing something would improve it. */
export function reusableRecord(fields: Fields, stamp: Stamp): IsccRecord | undefined {
  const names = Object.keys(stamp.fields);
  if (!names.includes('units')) return undefined;
  if (names.some((name) => digestOf(fields[name]) !== stamp.fields[name])) return undefined;
  const record = Object.fromEntries(names.map((name) => [name, fields[name]])) as unknown;
  return lacksTool(record as RecordWithParts) ? undefined : (record as IsccRecord);
}
