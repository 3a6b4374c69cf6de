export { minimumHash, similarityHash } from '@iscc-kit/kernels/v1';
export { textNormalize, textTrim } from '@iscc-kit/normalize/v1';
export { cleanTitle, type CleanTitleOptions } from './v1/clean-title.ts';
export { metaId, type MetaId } from './v1/meta-id.ts';
export { buildMetadata, type BasicMetadata, type MetadataEntry } from './v1/metadata.ts';
export { validateMetadata, type MetadataProblem } from './v1/validate.ts';
