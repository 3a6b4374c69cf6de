export type { Catalog, NewItem } from './archive/catalog.ts';
export { findDuplicates, type Group } from './match/duplicates.ts';
export type { Entry, Failure, Item } from './archive/entry.ts';
export type { CatalogEdition } from './match/checks.ts';
export { HammingIndex } from './match/hamming/hamming-index.ts';
export type { PassageMatch } from './archive/passages.ts';
export type { SharedPassage } from './match/spans.ts';
export type { Distance } from './match/prints.ts';
export type { RegisterOptions, Registration } from './archive/register.ts';
export type { Distances, MatchKind } from './match/relation.ts';
export type { Match, Query, SearchOptions } from './archive/search.ts';
export { openCatalog } from './archive/sqlite/open.ts';
export type { SyncEvent, SyncProgress } from './archive/sync/events.ts';
export { createJobReader } from './archive/sync/job-reader.ts';
export { readEntry } from './archive/sync/reading.ts';
export { matchingOptions, type ReadSettings } from './common/reading.ts';
export { syncFolders } from './archive/sync/sync.ts';
export type { SyncOptions } from './archive/sync/settings.ts';
export { findDuplicateFiles, type DuplicatesOptions, type Duplicates } from './dupes/find.ts';
export type { FileGroup, GroupedFile, KeepReason } from './match/groups/group.ts';
export type { SkippedFolder } from './dupes/list.ts';
export { defaultCacheFile } from './dupes/cache-file.ts';
export { redundantFiles } from './dupes/redundant.ts';
export type { Dossier, Past } from './archive/dossier.ts';
export { eventOf } from './archive/sync/events.ts';
export { verifyFiles, type Verification, type VerifyOptions } from './archive/verify.ts';
export { errorOf } from './archive/failure.ts';
export { needsAnswer } from './archive/register.ts';
export { readWorks, type Work } from './archive/sheet/read.ts';
export {
  entryFor,
  registerWorks,
  type WorkOutcome,
  type WorksOptions,
} from './archive/sheet/register.ts';
export { csvOf } from './archive/sheet/write.ts';
