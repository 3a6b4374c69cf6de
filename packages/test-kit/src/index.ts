export { checkExtractor } from './check-extractor.ts';
export type { Sample } from './sample.ts';
