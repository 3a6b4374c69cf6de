export { toFsPath } from './paths.ts';
