import audio from '@iscc-kit/audio';
import data from '@iscc-kit/data';
import extractorAv from '@iscc-kit/extractor-av';
import extractorImage from '@iscc-kit/extractor-image';
import extractorOffice from '@iscc-kit/extractor-office';
import extractorPdfium from '@iscc-kit/extractor-pdfium';
import extractors from '@iscc-kit/extractors';
import image from '@iscc-kit/image';
import instance from '@iscc-kit/instance';
import meta from '@iscc-kit/meta';
import mixed from '@iscc-kit/mixed';
import text from '@iscc-kit/text';
import video from '@iscc-kit/video';
import type { Plugin } from 'iscc-kit';

const UNITS = [meta, text, image, audio, video, mixed, data, instance];

/** The general one stands first, so that it is asked last. */
const EXTRACTORS = [extractors, extractorAv, extractorOffice, extractorPdfium, extractorImage];

/** The plugins that come with the command. */
export const BUNDLED: readonly Plugin[] = [...UNITS, ...EXTRACTORS];
