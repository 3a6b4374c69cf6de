import type { UnitKind } from '@iscc-kit/codec';
import { DESCRIPTIVE_FIELDS, type Warning } from '@iscc-kit/registry';
import { assemble, type Units } from './assemble.ts';
import { prepareBytePass } from './byte-pass.ts';
import { RULES } from './editions.ts';
import type { FileJob } from './job.ts';
import { extract, open, type Extracted } from './read.ts';
import { createRecord, type IsccRecord } from './record.ts';
import type { Store } from './source/store.ts';
import { thumbnailOf } from './thumbnail.ts';
import { contentUnit, metaUnit } from './units.ts';
import { omissionsIn } from './omissions.ts';

const isWanted = ({ settings: { edition, units } }: FileJob, kind: UnitKind) =>
  RULES[edition].kinds.includes(kind) && (units?.includes(kind) ?? true);

/** Of an extractor's warnings, these can mean that the file's own title was missed or misread. */
const concernsTitle = ({ code }: Warning) =>
  code === 'PLUGIN_MISSING' || code === 'METADATA_SKIPPED' || code === 'ENCODING_GUESSED';

/** All that needs an extractor. */
async function describe(job: FileJob, store: Store, wantsParts: boolean) {
  const { thumbnail: side } = job.settings;
  const [wantsMeta, wantsContent] = [isWanted(job, 'meta'), isWanted(job, 'content')];
  const extraction: Extracted =
    wantsMeta || wantsContent || side || wantsParts
      ? await extract(job, store, !wantsContent && !side)
      : {};
  const { content, metadata, warnings = [] } = extraction;
  const units: Units = {};
  if (wantsMeta) {
    const unit = await metaUnit(job, metadata);
    const doubts = wantsContent ? [] : warnings.filter(concernsTitle);
    units.meta = { ...unit, warnings: [...doubts, ...(unit.warnings ?? [])] };
  }
  if (wantsContent) {
    const unit = content && (await contentUnit(job, content, store.size));
    const later = (await extraction.laterWarnings?.()) ?? [];
    const omitted = job.settings.omissions ? await omissionsIn(extraction, job.signal) : [];
    units.content = {
      ...unit,
      warnings: [...warnings, ...later, ...omitted, ...(unit?.warnings ?? [])],
    };
    if (job.settings.prints ?? job.settings.otherProfile) {
      const { withFurtherPrints } = await import('./further-prints.ts');
      units.content = await withFurtherPrints(job, extraction, store, units.content);
    }
  }
  const small = side
    ? await thumbnailOf(job, extraction, side === true ? undefined : side)
    : undefined;
  return { extraction, units, small };
}

export interface Identified {
  readonly record: IsccRecord;
  /** Its content is used up. */
  readonly extraction: Extracted;
}

/** With `wantsParts` the file's extractor runs, whichever units are asked for. */
export async function identifyFile(job: FileJob, wantsParts = false): Promise<Identified> {
  const store = await open(job);
  const byteUnits = (['data', 'instance'] as const).filter((kind) => isWanted(job, kind));
  const bytePass = byteUnits.length > 0 ? await prepareBytePass(job, byteUnits) : undefined;
  const [{ extraction, units, small }, bytes] = await Promise.all([
    job.inTime(describe(job, store, wantsParts)),
    bytePass?.(store),
  ]);
  Object.assign(units, bytes?.units);

  const { metadata = {} } = extraction;
  const { creator, width, height, duration, fps, generator } = metadata;
  const { edition, warnings, ...assembled } = assemble(units, job.settings);
  const record = createRecord({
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
    extractor: extraction.extractor,
    generator,
    warnings: [...warnings, ...(small?.warnings ?? [])],
  });
  return { record, extraction };
}
