export { searchCode, type Catalog, type NewItem } from './archive/catalog.ts';
export { findDuplicates, type Group } from './match/duplicates.ts';
export type { Entry, Failure, Item } from './archive/entry.ts';
export type { CatalogEdition } from './match/checks.ts';
export { HammingIndex } from '@iscc-kit/prints';
export type { PassageMatch } from './archive/search/passages.ts';
export type { SharedPassage } from '@iscc-kit/prints';
export type { Distance } from '@iscc-kit/prints';
export type { RegisterOptions, Registration } from './archive/register.ts';
export type { Distances, MatchKind } from './match/relation.ts';
export type { Match, Query } from './archive/search/whole.ts';
export type { SearchOptions } from './archive/search/options.ts';
export { searchFiles, searchSource, type FileSearchOptions } from './archive/search/files.ts';
export type { SearchResult } from './archive/search/results.ts';
export type { Find, Finds } from './archive/search/works.ts';
export { describeFind } from './archive/search/wording.ts';
export { csvOfResults } from './archive/search/csv.ts';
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
export { addIsccId } from './archive/add-id.ts';
export { withSearchThread } from './archive/sqlite/search-thread.ts';
