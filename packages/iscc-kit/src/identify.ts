import { IsccError } from '@iscc-kit/codec';
import {
  DESCRIPTIVE_FIELDS,
  type UnitFields,
  type UnitResult,
  type Warning,
} from '@iscc-kit/registry';
import { prepareBytePass } from './byte-pass.ts';
import { RULES } from './editions.ts';
import { titleOf } from './first-party.ts';
import type { Job } from './job.ts';
import type { Settings } from './options.ts';
import { partsOf } from './parts.ts';
import { extract, open } from './read.ts';
import { createRecord, type IsccRecord } from './record.ts';
import type { Store } from './source/store.ts';
import { thumbnailOf } from './thumbnail.ts';
import { contentUnit, metaUnit } from './units.ts';

/** The units that the edition has, in their order. */
type Units = Partial<Record<'meta' | 'content' | 'data' | 'instance', UnitResult>>;

async function describe(job: Job, store: Store) {
  const extraction = await extract(job, store);
  const { content, metadata, warnings = [] } = extraction;
  const units: Units = { meta: await metaUnit(job, metadata) };
  if (job.settings.edition === 'draft') {
    // There is no Content-ID to miss. What is left of the warnings concerns the title.
    const relevant = warnings.filter(({ code }) => /^(PLUGIN_MISSING|METADATA_)/.test(code));
    units.meta = { ...units.meta, warnings: [...relevant, ...(units.meta?.warnings ?? [])] };
  } else {
    const unit = content && (await contentUnit(job, content));
    units.content = { ...unit, warnings: [...warnings, ...(unit?.warnings ?? [])] };
  }
  const { thumbnail: side, parts: wantsParts } = job.settings;
  const small = side
    ? await thumbnailOf(job, extraction, side === true ? undefined : side)
    : undefined;
  const inner = wantsParts ? await partsOf(job, extraction, identify) : undefined;
  return { extraction, units, small, inner };
}

/** The fields that units give a record. */
export function assemble(units: Units, { edition, bits, strict }: Settings) {
  const results = Object.values(units);
  const absent = results.filter((result) => !result.code);
  if (strict && absent.length > 0) {
    const reasons = absent.flatMap((result) => result.warnings ?? []).map((one) => one.message);
    throw new IsccError('INCOMPLETE', reasons.join(' '));
  }

  const codes = results.flatMap((result) => result.code ?? []);
  const warnings: Warning[] = results.flatMap((result) => result.warnings ?? []);
  const lacking = RULES[edition].required.filter((unit) => !units[unit]?.code);
  if (lacking.length > 0) {
    const needed = lacking.map(titleOf).join(' and the ');
    const message = `No composite code: in edition ${edition} it needs the ${needed}.`;
    warnings.push({ code: 'NO_COMPOSITE', message });
  }
  return {
    edition,
    iscc: lacking.length === 0 && bits >= 64 ? RULES[edition].compose(codes) : undefined,
    units: codes,
    ...(Object.assign({}, ...results.map((result) => result.fields)) as UnitFields),
    warnings,
  };
}

export async function identify(job: Job): Promise<IsccRecord> {
  const store = await open(job);
  const hasByteUnits = RULES[job.settings.edition].units.includes('data');
  const bytePass = hasByteUnits ? await prepareBytePass(job) : undefined;
  const [{ extraction, units, small, inner }, bytes] = await Promise.all([
    job.inTime(describe(job, store)),
    bytePass?.(store),
  ]);
  if (bytes) Object.assign(units, { data: bytes.data, instance: bytes.instance });

  const { metadata = {} } = extraction;
  const { creator, width, height, duration, fps, generator } = metadata;
  const { edition, warnings, ...assembled } = assemble(units, job.settings);
  return createRecord({
    edition,
    profile: job.settings.profile === 'sdk' ? 'sdk' : undefined,
    ...assembled,
    creator,
    ...Object.fromEntries(DESCRIPTIVE_FIELDS.map((field) => [field, metadata[field] || undefined])),
    mode: extraction.mode,
    mediatype: extraction.mediaType,
    filename: job.settings.filename,
    filesize: store.size,
    width,
    height,
    duration: duration && Math.round(duration),
    fps,
    thumbnail: small?.thumbnail,
    // `Kit` has a signature of its own for such records.
    ...(inner?.parts.length && { parts: inner.parts as never }),
    extractor: extraction.extractor,
    generator,
    warnings: [...warnings, ...(small?.warnings ?? []), ...(inner?.warnings ?? [])],
  });
}
