// Made by `npm run plugins` from tooling/first-party/list.js.
import meta from '@iscc-kit/meta';
import text from '@iscc-kit/text';
import image from '@iscc-kit/image';
import audio from '@iscc-kit/audio';
import video from '@iscc-kit/video';
import mixed from '@iscc-kit/mixed';
import data from '@iscc-kit/data';
import instance from '@iscc-kit/instance';
import extractors from '@iscc-kit/extractors';
import extractorArchive from '@iscc-kit/extractor-archive';
import extractorAv from '@iscc-kit/extractor-av';
import extractorOffice from '@iscc-kit/extractor-office';
import extractorPdfium from '@iscc-kit/extractor-pdfium';
import extractorImage from '@iscc-kit/extractor-image';
import type { Plugin } from 'iscc-kit';

/** The plugins that come with the command. */
export const BUNDLED: readonly Plugin[] = [
  meta,
  text,
  image,
  audio,
  video,
  mixed,
  data,
  instance,
  extractors,
  extractorArchive,
  extractorAv,
  extractorOffice,
  extractorPdfium,
  extractorImage,
];
