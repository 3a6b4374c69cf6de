/** A released entry, kept for its users. Extractors import `@iscc-kit/extractor-common/field`. */
export { firstFields } from '@iscc-kit/extractor-common/field';
