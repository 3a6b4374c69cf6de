import { loadXxh64, metaId as makeId } from './v1/meta-id.ts';
import { validateMetadata as validate } from './v1/validate.ts';

export { minimumHash, similarityHash } from '@iscc-kit/kernels/v1';
export { textNormalize, textTrim } from '@iscc-kit/normalize/v1';
export { cleanTitle, type CleanTitleOptions } from './v1/clean-title.ts';
export type { MetaId } from './v1/meta-id.ts';
export { buildMetadata, type BasicMetadata, type MetadataEntry } from './v1/metadata.ts';
export type { MetadataProblem } from './v1/validate.ts';

await loadXxh64();

// These are declared here, since a bundler would follow a re-export past the line above.
export const metaId = makeId;
export const validateMetadata = validate;
