import meta from '@iscc-kit/meta';
import { createIscc, type IsccRecord } from 'iscc-kit';

const kit = createIscc({ plugins: [meta] });

/** It is quick enough for the page's own thread, and loads when a visitor first types a title. */
export const retitle = (record: IsccRecord, name: string) => kit.retitle(record, { name });
