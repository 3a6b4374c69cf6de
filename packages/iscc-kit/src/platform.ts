import type { Plugin } from '@iscc-kit/registry';
import type { Store } from './source/store.ts';

/** What differs between Node and a browser. The `#platform` import picks one. */
export interface Platform {
  readonly cores: number;
  /** Pipes and devices have no size and can't seek, so they come as a stream. */
  openPath(path: string | URL): Promise<Store | AsyncIterable<Uint8Array>>;
  /** The last part of a path, unless it only stands for an open stream. */
  fileName(path: string | URL): string | undefined;
  /** For the path of a part: the file that holds it, and its path in there. */
  splitPath(path: string | URL): { file: string | URL; part: string } | undefined;
  /** Keeps a stream's bytes, so that extractors can seek in them. */
  spool(pieces: AsyncIterable<Uint8Array>): Promise<Store>;
  /** Writes a temporary file, for a program that needs a path. */
  copyToDisk?(pieces: AsyncIterable<Uint8Array>): Promise<Store>;
  /** In a bundle it fails, unless it finds a unit or `named` has one. */
  installedPlugins(named: readonly Plugin[]): Promise<Plugin[]>;
  namedPlugins(more: readonly (string | Plugin)[]): Promise<Plugin[]>;
}
