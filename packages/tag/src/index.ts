export { FIELDS, type Field, type Fields } from './fields.ts';
export { tagFiles, type TagJob, type TagOutcome, type TagFilesOptions } from './tag-files.ts';
export { tagFile, type GivenFields, type Tagged, type TagOptions } from './tag-file.ts';
