/** One list for Node and for browsers. */
import audio from '@iscc-kit/audio';
import data from '@iscc-kit/data';
import av from '@iscc-kit/extractor-av';
import images from '@iscc-kit/extractor-image';
import office from '@iscc-kit/extractor-office';
import pdfium from '@iscc-kit/extractor-pdfium';
import texts from '@iscc-kit/extractors';
import image from '@iscc-kit/image';
import instance from '@iscc-kit/instance';
import meta from '@iscc-kit/meta';
import mixed from '@iscc-kit/mixed';
import text from '@iscc-kit/text';
import video from '@iscc-kit/video';

export default [
  meta,
  text,
  image,
  audio,
  video,
  mixed,
  data,
  instance,
  texts,
  av,
  office,
  pdfium,
  images,
];
