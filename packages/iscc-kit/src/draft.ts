/** Every function that the first draft defines, under its name there. */
export { decode, encode } from '@iscc-kit/codec/draft';
export { generateMetaId, normalizeCreators, normalizeText } from '@iscc-kit/meta/draft';
