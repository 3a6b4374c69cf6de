import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import type { IdentifyOptions, IsccRecord, Kit, Source } from 'iscc-kit';
import { isKind, SIDECAR_SUFFIX, toFsPath, toSource } from '../paths.ts';
import { runAll, type Inputs, type Outcome } from '../pool/all.ts';
import type { Pool } from '../pool/pool.ts';
import { readSidecar, writeSidecar } from './file.ts';
import { fieldDigestsOf, reusableRecord, settingsDigestOf, stampIn } from './stamp.ts';

export interface SidecarResult {
  readonly record: IsccRecord;
  /** `none`: the file is itself a sidecar, or `error` says why it got none. */
  readonly sidecar: 'current' | 'written' | 'none';
  readonly error?: IsccError;
  /** Where the old sidecar is kept, if it held something that the new one lacks. */
  readonly backup?: string;
}

const OPEN_DESCRIPTOR = /^\/(dev\/(stdin$|fd\/)|proc\/)/;

function versionOf(path: string): string {
  const status = statSync(toFsPath(path), { bigint: true, throwIfNoEntry: false });
  return [status?.ino, status?.size, status?.mtimeNs, status?.ctimeNs].join();
}

/** A kit takes a name that isn't UTF-8 only as a URL. A pool takes any, and names it so in errors. */
const sourceFor = (kit: Kit | Pool, path: string) => ('jobs' in kit ? path : toSource(path));

async function identifyFile(
  kit: Kit | Pool,
  path: string,
  options: IdentifyOptions,
  settings: string,
): Promise<SidecarResult> {
  const { signal, threads, onProgress } = options;
  const source = sourceFor(kit, path);
  const hash = async () => (await kit.sum(source, { signal, threads, onProgress })).datahash ?? '';
  let record: IsccRecord | undefined;
  try {
    const { fields = {} } = readSidecar(path) ?? {};
    const stamp = stampIn(fields);
    const stored = stamp?.settings === settings && reusableRecord(fields, stamp);
    if (stored && stamp.datahash === (await hash())) return { record: stored, sidecar: 'current' };

    const version = versionOf(path);
    record = await kit.identify(source, options);
    const datahash = (record.edition === 'iso' && record.datahash) || (await hash());
    if (versionOf(path) !== version)
      throw new IsccError('FILE_CHANGED', 'It changed while it was read.', { subject: path });
    const digests = fieldDigestsOf(record);
    const backup = writeSidecar(path, record, { datahash, settings, fields: digests });
    return { record, sidecar: 'written', ...(backup && { backup }) };
  } catch (error) {
    if (!(error instanceof IsccError) || error.code !== 'FILE_UNWRITABLE') throw error;
    return { record: record ?? (await kit.identify(source, options)), sidecar: 'none', error };
  }
}

/**
 * The record of each file in or among `paths`, kept in `<file>.iscc.json`. A file whose sidecar is
 * current is hashed, but not decoded.
 */
export async function* identifyWithSidecars(
  kit: Kit | Pool,
  paths: Inputs<IdentifyOptions>,
  options: IdentifyOptions = {},
): AsyncGenerator<Outcome<SidecarResult>, void, void> {
  await kit.checkOptions(options);

  async function run(source: Source, own: IdentifyOptions): Promise<SidecarResult> {
    const isPath = typeof source === 'string';
    const isFile = isPath && isKind(source, 'isFile') && !OPEN_DESCRIPTOR.test(source);
    if (isFile && !source.endsWith(SIDECAR_SUFFIX))
      return identifyFile(kit, source, own, settingsDigestOf(kit, basename(source), own));
    const record = await kit.identify(isPath ? sourceFor(kit, source) : source, own);
    if (isFile) return { record, sidecar: 'none' };
    const reason = 'Only a file in a folder can have a sidecar.';
    const error = new IsccError('FILE_UNWRITABLE', reason, {
      subject: isPath ? source : undefined,
    });
    return { record, sidecar: 'none', error };
  }
  yield* runAll(run, paths, options, () => ('jobs' in kit ? kit.jobs : 1));
}
