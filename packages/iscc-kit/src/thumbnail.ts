/** A small picture that stands for a file. Extractors give the pixels, and one that reads images encodes them. */
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { createWarning, type Extraction, type Raster, type Warning } from '@iscc-kit/registry';
import type { FileJob } from './job.ts';
import { extract } from './read.ts';
import { withReason } from './record.ts';
import { settingsForPart } from './settings.ts';
import { memoryStore } from './source/store.ts';

/** As in iscc-sdk. A larger one is for looking at, and needs a better quality. */
const USUAL_SIDE = 128;
const qualityFor = (side: number) => (side <= USUAL_SIDE ? 30 : 75);

export interface Thumbnail {
  /** A data URL of an upright WebP. It is absent if the file has no picture, or `warnings` says why. */
  readonly thumbnail?: string;
  readonly warnings: readonly Warning[];
}

const NO_ENCODER = createWarning('METADATA_SKIPPED', 'No plugin can encode one.', {
  subject: 'thumbnail',
  remedy: 'Install @iscc-kit/extractor-image',
});

async function decode(job: FileJob, bytes: Uint8Array): Promise<Raster> {
  const settings = settingsForPart(job.settings);
  const { content, warnings = [] } = await extract({ ...job, settings }, memoryStore(bytes));
  if (content?.mode === 'image') return content.raster;
  const { reason = 'It is no image.' } = warnings.map(withReason)[0] ?? {};
  throw new IsccError('UNSUPPORTED', `The file's picture can't be read. ${reason}`);
}

async function rasterOf(job: FileJob, { content, cover }: Extraction, side: number) {
  if (content?.mode === 'image') return content.raster;
  const picture = await cover?.({ side });
  return picture && ('raster' in picture ? picture.raster : decode(job, picture.bytes));
}

function toDataUrl(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  // Safari can't write WebP, and gives a PNG in its place.
  return `data:image/${binary.startsWith('RIFF') ? 'webp' : 'png'};base64,${btoa(binary)}`;
}

/** It is in no code, so a picture that can't be read only gives a warning. */
export async function thumbnailOf(
  job: FileJob,
  extraction: Extraction,
  side = USUAL_SIDE,
): Promise<Thumbnail> {
  if (extraction.content?.mode !== 'image' && !extraction.cover) return { warnings: [] };
  const encode = job.registry.thumbnailer();
  if (!encode) return { warnings: [NO_ENCODER] };
  try {
    const raster = await rasterOf(job, extraction, side);
    const bytes = raster && (await encode(raster, { side, quality: qualityFor(side) }));
    return { thumbnail: bytes && toDataUrl(bytes), warnings: [] };
  } catch (error) {
    throwIfAborted(job.signal);
    if (!(error instanceof IsccError)) throw error;
    const { reason, remedy, option } = error;
    return {
      warnings: [
        createWarning('METADATA_SKIPPED', reason, { subject: 'thumbnail', remedy, option }),
      ],
    };
  }
}
