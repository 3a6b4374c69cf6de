/** The plugins of a worker, and how it hands a visitor's file to them. */
import audio from '@iscc-kit/audio';
import data from '@iscc-kit/data';
import archives from '@iscc-kit/extractor-archive';
import imageFormats from '@iscc-kit/extractor-image';
import office from '@iscc-kit/extractor-office';
import pdf from '@iscc-kit/extractor-pdfium';
import textFormats from '@iscc-kit/extractors';
import image from '@iscc-kit/image';
import instance from '@iscc-kit/instance';
import meta from '@iscc-kit/meta';
import text from '@iscc-kit/text';
import video from '@iscc-kit/video';
import { createIscc, type Kit } from 'iscc-kit';
import type { Input, OnProgress } from './messages.ts';
import { recordingsReader } from './recordings.ts';

const UNITS = [meta, text, image, audio, video, data, instance];

export function createKit(onProgress: OnProgress): Kit {
  const extractors = [
    textFormats,
    archives,
    recordingsReader(onProgress),
    office,
    pdf,
    imageFormats,
  ];
  return createIscc({ plugins: [...UNITS, ...extractors] });
}

export const typeOf = ({ typed }: Input) =>
  typed ? { mediaType: 'text/plain', encoding: 'utf-8' } : {};

export const subjectOf = (input: Input) => ({ source: input.file, ...typeOf(input) });
