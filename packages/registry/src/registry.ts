import type { Edition } from '@iscc-kit/codec';
import { checkArray } from '@iscc-kit/codec/check';
import { detect } from './detect.ts';
import type { Extractor, Extractors, Requirement } from './extractor.ts';
import { askRequirements, askThumbnail, guardGenerator, runExtractor } from './guard.ts';
import type { UnitGenerators, UnitName } from './unit.ts';
import { checkPlugin, type Plugin } from './validate.ts';

/** Some plugins, and the way to call them: failures and wrong shapes name the plugin. */
export interface Registry extends Extractors {
  readonly plugins: readonly Plugin[];
  /** Whether any plugin generates this unit, in any edition. */
  hasUnit(unit: UnitName): boolean;
  generator<Name extends UnitName>(unit: Name, edition: Edition): UnitGenerators[Name] | undefined;
  /** The extractor that wins a media type. */
  extractorFor(mediaType: string): Extractor | undefined;
  /** The `thumbnail` of the last extractor that has one. */
  thumbnailer(): Extractor['thumbnail'];
  /** The programs and optional packages that the extractors need, in the order of `plugins`. */
  requirements(): Promise<Requirement[]>;
}

/** Where two plugins offer the same unit or media type, the later one wins. */
export function createRegistry(plugins: readonly Plugin[]): Registry {
  checkArray('plugins', plugins);
  plugins.forEach(checkPlugin);
  const units = plugins.filter((plugin) => plugin.kind === 'unit').reverse();
  const extractors = plugins.filter((plugin) => plugin.kind === 'extractor').reverse();
  const extractorFor = (type: string) => extractors.find((one) => one.mediaTypes.includes(type));
  const forFiles: Extractors = {
    detect: (file) => detect(extractors, file),
    async extract(file, options) {
      const extractor = extractorFor(options.mediaType);
      return extractor && runExtractor(extractor, file, { ...options, extractors: forFiles });
    },
  };

  return {
    plugins: Object.freeze([...plugins]),
    hasUnit: (unit) => units.some((plugin) => plugin.unit === unit),
    generator<Name extends UnitName>(unit: Name, edition: Edition) {
      const plugin = units.find((one) => one.unit === unit && one.editions[edition]);
      const generate = plugin?.editions[edition];
      return (
        generate &&
        (guardGenerator(plugin.name, { unit, edition }, generate) as UnitGenerators[Name])
      );
    },
    ...forFiles,
    extractorFor,
    thumbnailer() {
      const extractor = extractors.find((one) => one.thumbnail !== undefined);
      return extractor && ((raster, options) => askThumbnail(extractor, raster, options));
    },
    requirements: async () =>
      (await Promise.all(extractors.toReversed().map(askRequirements))).flat(),
  };
}
