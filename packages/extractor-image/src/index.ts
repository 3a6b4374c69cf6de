import { platformExtractor } from '#extractor';
import type { Extractor } from '@iscc-kit/registry';

const extractor: Extractor = platformExtractor;

export default extractor;
