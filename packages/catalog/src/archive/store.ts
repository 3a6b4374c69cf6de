/** What a database must do to hold a catalog. All matching and checking is done above it. */
export { createCatalog } from './catalog.ts';
export type {
  Bands,
  Head,
  KeyRange,
  NewRow,
  Probe,
  Row,
  RowId,
  Store,
  StoreAccess,
} from './store-contract.ts';
export { putReading } from './put.ts';
export { fromRow } from './rows.ts';
export { mayReplace } from './sync/rules.ts';
export { failureOf } from './failure.ts';
export type { Job } from './sync/jobs.ts';
export { Votes } from '@iscc-kit/prints';
