export {
  describeWith,
  findProgram,
  testWith,
  readShared,
  readSharedJson,
  sharedPath,
} from './needs.js';
export { checkProperty, piecesOf, seededBytes, vectorBytes } from './properties.js';
export { useQuickFfmpeg } from './quick-ffmpeg.js';
export { repositoryRoot, temporaryFolder } from './folders.js';
export { runWithMemoryCap } from './memory-cap.js';
export { expectValueOrIsccError, isccError } from './errors.js';
export { runCommand } from './command.js';
