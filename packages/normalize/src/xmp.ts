/** A released entry, kept for its users. Extractors import `@iscc-kit/extractor-common/xmp`. */
export { XmpPacket } from '@iscc-kit/extractor-common/xmp';
