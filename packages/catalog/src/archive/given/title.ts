/** Keeps an entry's Meta-Code and composite in step with its title, without reading the file. */
import { Buffer } from 'node:buffer';
import { parse as parsePath } from 'node:path';
import { compose, IsccError, parse, unitOf } from '@iscc-kit/codec';
import { blake3 } from '@iscc-kit/kernels/internal/blake3';
import { loadMetaId, metaCode } from '@iscc-kit/meta';
import type { Entry, Metadata } from '../entry.ts';
import { showing, shownIn, TITLE_FIELDS, type Field } from './fields.ts';

let metaId: Awaited<ReturnType<typeof loadMetaId>>;

/** Edition `v1` starts asynchronously, and titles are coded in the middle of synchronous rules. So await this first. */
export async function loadTitleCoders(): Promise<void> {
  metaId ??= await loadMetaId();
}

/** A title's Meta-Code at the length of an entry's units, and the title as it was hashed. Undefined if it has none. */
export function codeTitle(
  entry: Entry,
  { name, description, meta }: Metadata,
): { code: string; metahash?: string; title: Metadata } | undefined {
  if (name === undefined) return undefined;
  if (entry.edition === 'v1') {
    const { code, title, extra } = metaId(name, description);
    return { code, title: { name: title, description: extra } };
  }
  try {
    const { bits } = parse(entry.units[0]!).units[0]!;
    const { iscc: code, metahash, ...title } = metaCode({ name, description, meta }, { bits });
    return { code, metahash, title: { description: undefined, ...title } };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    // A `meta` that is no data URL stays in the entry, and out of the code.
    return meta === undefined ? undefined : codeTitle(entry, { name, description });
  }
}

/** Whether it has the fields that `identify` gives. Only then is it known what its Meta-Code was made from. */
export const isWholeRecord = ({ metahash, tophash, fromFile }: Entry) =>
  Boolean(metahash ?? tophash ?? fromFile);

/** A Meta-Code takes a hundred times as long as this, and a sync asks about every entry. */
function hasOwnMetahash({ name, description = '', meta, metahash }: Entry): boolean {
  if (!metahash || meta !== undefined) return false;
  const hash = blake3(Buffer.from(`${name} ${description}`.trim()));
  return metahash === `1e20${Buffer.from(hash).toString('hex')}`;
}

/** The fields of a record's title that were changed after its Meta-Code was made. */
export function misfitsIn(entry: Entry): readonly Field[] {
  if (!isWholeRecord(entry) || hasOwnMetahash(entry)) return [];
  const unit = unitOf(entry, 'meta');
  if (!unit) return [];
  const stored = parse(unit);
  const made = codeTitle(entry, shownIn(entry));
  if (!made) return ['name'];
  const code = parse(made.code);
  if (code.equals(stored) && made.metahash === entry.metahash) return [];
  if (entry.edition === 'v1') return TITLE_FIELDS;
  // The first four bytes are the name's, and the next four are those of the rest.
  const differs = (at: number) =>
    Buffer.compare(code.body.subarray(at, at + 4), stored.body.subarray(at, at + 4)) !== 0;
  if (differs(0) === differs(4)) return TITLE_FIELDS;
  return differs(0) ? ['name'] : ['description', 'meta'];
}

/** `entry` showing this metadata, with the codes of its title. */
export function retitled(entry: Entry, metadata: Metadata): Entry {
  const made = codeTitle(entry, metadata);
  if (!made) return showing(entry, metadata);
  const units = [made.code, ...entry.units.filter((unit) => parse(unit).mainType !== 'META')];
  const isComposable = unitOf(entry, 'data') && unitOf(entry, 'instance');
  const iscc = entry.edition === 'v1' ? `ISCC:${units.join('-')}` : isComposable && compose(units);
  const warnings = entry.warnings?.filter(
    ({ code }) => code !== 'NO_NAME' && !(iscc && code === 'NO_COMPOSITE'),
  );
  return {
    ...showing(entry, { ...metadata, ...made.title }),
    iscc,
    units,
    metahash: made.metahash,
    warnings: warnings?.length ? warnings : undefined,
  };
}

/** Whether `name` is what a work with no title is called after the file name of one of these entries. */
export function isFileName(name: string | undefined, entries: readonly Entry[]): boolean {
  if (name === undefined) return false;
  return entries.some((entry) => {
    const stem = parsePath(entry.filename ?? entry.path).name.replaceAll(/[-_]/g, ' ');
    return name === stem || name === codeTitle(entry, { name: stem })?.title.name;
  });
}
