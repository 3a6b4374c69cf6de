import { IsccError } from '@iscc-kit/codec';
import data from '@iscc-kit/data';
import imageFormats from '@iscc-kit/extractor-image';
import office from '@iscc-kit/extractor-office';
import pdf from '@iscc-kit/extractor-pdfium';
import textFormats from '@iscc-kit/extractors';
import image from '@iscc-kit/image';
import instance from '@iscc-kit/instance';
import meta from '@iscc-kit/meta';
import { clean } from '@iscc-kit/normalize';
import text, { textFeatures } from '@iscc-kit/text';
import { createIscc, type IdentifyOptions, type Progress } from 'iscc-kit';
import { BITS, type Order, type Passage, type Reading } from './messages.ts';
import { Tap } from './tap.ts';

const EXTRACTORS = [textFormats, office, pdf, imageFormats];
const THUMBNAIL_SIZE = 480;

function wordsOf(base64url: string): Uint32Array {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint32Array(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)).buffer);
}

function passagesOf(raw: string): Passage[] {
  const { simprints, offsets, sizes } = textFeatures(raw);
  const codePoints = [...clean(raw)];
  return simprints.map((simprint, at) => ({
    simprint: wordsOf(simprint),
    text: codePoints.slice(offsets[at], offsets[at]! + sizes[at]!).join(''),
  }));
}

/** Redrawn pixels, so that the page never holds a visitor's file as a document. */
async function thumbnailOf(file: File): Promise<Blob> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, THUMBNAIL_SIZE / Math.max(bitmap.width, bitmap.height));
  const scaled = (side: number) => Math.ceil(side * scale);
  const canvas = new OffscreenCanvas(scaled(bitmap.width), scaled(bitmap.height));
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return canvas.convertToBlob();
}

async function readContent(file: File, options: IdentifyOptions, tap: Tap): Promise<Reading> {
  const extractors = EXTRACTORS.map((extractor) => tap.around(extractor));
  const kit = createIscc({ plugins: [meta, text, image, data, instance, ...extractors] });
  const record = await kit.identify(file, options);
  return {
    record,
    embedded: tap.embedded,
    thumbnail: record.mode === 'image' ? await thumbnailOf(file).catch(() => undefined) : undefined,
    passages: tap.text.trim() ? passagesOf(tap.text) : undefined,
    isCut: tap.isCut,
  };
}

/** There is no Meta-Code either: the file may have a title that couldn't be read. */
async function readBytes(file: File, options: IdentifyOptions, error: IsccError): Promise<Reading> {
  const record = await createIscc({ plugins: [data, instance] }).identify(file, options);
  const damage = error.message.replace(`${file.name}: `, '').replace(' It can be raised.', '');
  const warning = { code: 'NO_CONTENT', message: `No Content-Code: ${damage}` } as const;
  const others = record.warnings?.filter(({ code }) => code === 'NO_COMPOSITE') ?? [];
  return { damage, record: { ...record, warnings: [warning, ...others] } };
}

export async function read(
  { file, typed, edition }: Order,
  onProgress: (progress: Progress) => void,
): Promise<Reading> {
  const options = {
    edition,
    bits: BITS[edition],
    onProgress,
    ...(typed && { mediaType: 'text/plain', encoding: 'utf-8' }),
  };
  const tap = new Tap();
  try {
    return await readContent(file, options, tap);
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'FILE_UNREADABLE') throw error;
    const { record, damage } = await readBytes(file, options, error);
    return { record: { ...record, mediatype: tap.mediaType }, damage };
  }
}
