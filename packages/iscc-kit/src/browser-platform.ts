import { IsccError } from '@iscc-kit/codec';
import type { Platform } from './platform.ts';
import { blobStore } from './source/store.ts';

const onlyInNode = (message: string) => Promise.reject(new IsccError('UNSUPPORTED', message));

const cannotLook = () => onlyInNode('Only Node can look for plugins. Use createIscc({ plugins }).');

export const platform: Platform = {
  cores: 1,
  openPath: () => onlyInNode('Only Node can open a path. Pass a Blob, bytes or a stream.'),
  fileName: (path) => String(path),
  splitPath: () => undefined,
  async spool(pieces) {
    const parts: Blob[] = [];
    for await (const piece of pieces) parts.push(new Blob([piece.slice()]));
    return blobStore(new Blob(parts));
  },
  installedPlugins: cannotLook,
  namedPlugins: cannotLook,
};
