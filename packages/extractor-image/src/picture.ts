/** What a decoder hands over, in Node or in a browser. */
import type { EmbeddedMetadata, ExtractOptions, Raster, Warning } from '@iscc-kit/registry';
import type { Header } from './header.ts';

export interface Decoded {
  readonly raster: Raster;
  readonly warnings: readonly Warning[];
}

export interface Picture {
  readonly header: Header;
  /** Absent if there is no decoder for it. */
  readonly raster?: Raster;
  /** If true, the extractor gives the raster the orientation that the file's metadata states. */
  readonly isAsStored?: boolean;
  /** Fields to fall back on. */
  readonly labels?: EmbeddedMetadata;
  readonly warnings: readonly Warning[];
}

export const pictureOf = (format: string, { raster, warnings }: Decoded): Picture => ({
  header: { format, width: raster.width, height: raster.height },
  raster,
  isAsStored: true,
  warnings,
});

/** `options.mediaType` is the type that the file's signature shows. */
export type PictureReader = (bytes: Uint8Array, options: ExtractOptions) => Promise<Picture>;
