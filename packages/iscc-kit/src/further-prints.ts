/** What a search wants of a file beyond its own content: its soundtrack, its scanned pages, its text under the other profile. */
import { hasFeaturelessText, IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { createWarning } from '@iscc-kit/registry';
import type { Extraction, UnitFields, UnitResult } from '@iscc-kit/registry';
import type { FileJob } from './job.ts';
import { Budget } from './parts/budget.ts';
import { listParts } from './parts/list.ts';
import { extract } from './read.ts';
import { openStore } from './source/source.ts';
import type { Store } from './source/store.ts';
import { contentUnit } from './units.ts';

/** So many are enough to know a scan by, and a scanned book takes no longer than a leaflet. */
const MOST_PAGES = 8;

/** Only for its fields. */
const plainly = (job: FileJob): FileJob => ({
  ...job,
  settings: { ...job.settings, granular: false, onText: undefined, onProgress: undefined },
  unitOptions: { ...job.unitOptions, untrimmed: false, variants: false },
});

/** The prints are missing for want of a plugin, if it says so. */
function needPlugins({ warnings = [] }: UnitResult): void {
  const missing = warnings.find(({ code }) => code === 'PLUGIN_MISSING');
  if (!missing) return;
  const { message, reason = message, remedy } = missing;
  throw new IsccError('INCOMPLETE', reason, { remedy });
}

async function ofSoundtrack(job: FileJob, { soundtrack }: Extraction): Promise<UnitFields> {
  const content = await soundtrack!();
  const unit = content ? await contentUnit(job, content) : {};
  needPlugins(unit);
  return { ...unit.fields };
}

async function ofPages(job: FileJob, extraction: Extraction, size: number): Promise<UnitFields> {
  const imagePrints = [];
  for await (const part of listParts(job, extraction, new Budget(size, job.settings.limits))) {
    const store = await openStore(await part.open(), job.signal);
    await job.closeAtEnd(store);
    const { content, warnings } = await extract({ ...job, settings: part.settings }, store);
    const unit = content?.mode === 'image' ? await contentUnit(job, content) : { warnings };
    needPlugins(unit);
    for (const prints of unit.fields?.imagePrints ?? [])
      if (prints.keypoints) imagePrints.push({ ...prints, part: part.name });
    if (imagePrints.length >= MOST_PAGES) break;
  }
  return { imagePrints };
}

async function ofOtherProfile(job: FileJob, store: Store, own: string): Promise<UnitFields> {
  const profile = job.settings.profile === 'sdk' ? 'default' : 'sdk';
  const { content } = await extract({ ...job, settings: { ...job.settings, profile } }, store);
  const { code = own } = content ? await contentUnit(job, content) : {};
  return code === own ? {} : { variants: [code] };
}

const LACKS = {
  soundtrack: ['PRINTS_SKIPPED', 'prints of its soundtrack'],
  pages: ['PRINTS_SKIPPED', 'prints of its pages'],
  profile: ['NOT_IN_PROFILE', 'code under the other profile'],
} as const;

/** None of it is in a code, so a fault only gives a warning. */
async function attempt(job: FileJob, what: keyof typeof LACKS, work: Promise<UnitFields>) {
  try {
    return { fields: await work };
  } catch (error) {
    throwIfAborted(job.signal);
    if (!(error instanceof IsccError)) throw error;
    const { reason, remedy, option } = error;
    const [code, subject] = LACKS[what];
    return { warnings: [createWarning(code, reason, { subject, remedy, option })] };
  }
}

async function furtherPrints(
  job: FileJob,
  extraction: Extraction,
  store: Store,
  unit: UnitResult,
): Promise<UnitResult> {
  const { prints, otherProfile } = job.settings;
  if (prints === 'query' && extraction.soundtrack)
    return attempt(job, 'soundtrack', ofSoundtrack(job, extraction));
  if (extraction.mode !== 'text') return {};
  const code = hasFeaturelessText(unit) ? undefined : unit.code;
  if (prints && !code) return attempt(job, 'pages', ofPages(job, extraction, store.size));
  if (otherProfile && code) return attempt(job, 'profile', ofOtherProfile(job, store, code));
  return {};
}

/** `unit` is the file's Content-Code, with all that reading it has warned of. */
export async function withFurtherPrints(
  job: FileJob,
  extraction: Extraction,
  store: Store,
  unit: UnitResult,
): Promise<UnitResult> {
  const { fields, warnings = [] } = await furtherPrints(plainly(job), extraction, store, unit);
  return {
    code: unit.code,
    fields: { ...unit.fields, ...fields },
    warnings: [...(unit.warnings ?? []), ...warnings],
  };
}
