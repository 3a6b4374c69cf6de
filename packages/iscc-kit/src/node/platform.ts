import { availableParallelism } from 'node:os';
import type { Platform } from '../platform.ts';
import { openPath } from './file.ts';
import { installedPlugins, namedPlugins } from './find-plugins.ts';
import { fileName, splitPath } from './path.ts';
import { copyToDisk, spool } from './spool.ts';

export const platform: Platform = {
  openPath,
  fileName,
  splitPath,
  spool,
  copyToDisk,
  installedPlugins,
  namedPlugins,
  cores: availableParallelism(),
};
