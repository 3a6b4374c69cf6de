import type { Registry, UnitName, Warning } from '@iscc-kit/registry';

/** One of our own plugins. The facade finds these in Node, and names them as remedies. */
export interface KnownPlugin {
  /** The package to install. */
  readonly name: string;
  /** What it adds, in words. */
  readonly provides: string;
}

const UNITS: Record<UnitName, string> = {
  meta: 'Meta-Code',
  text: 'Text-Code',
  image: 'Image-Code',
  audio: 'Audio-Code',
  video: 'Video-Code',
  mixed: 'Mixed-Code',
  data: 'Data-Code',
  instance: 'Instance-Code',
};

/** The later one wins. So the general one stands first, and of two for one format the better last. */
const EXTRACTORS: readonly (KnownPlugin & { types: RegExp })[] = [
  {
    name: '@iscc-kit/extractors',
    provides: 'type detection and text formats',
    types: /^text\/(?!rtf)|[/+](?:xml|json|rfc822|related|mbox)$/,
  },
  {
    name: '@iscc-kit/extractor-av',
    provides: 'audio and video',
    types: /^(?:audio|video)\/|\/(?:ogg|mxf|vnd\.rn-realmedia|x-shockwave-flash)$/,
  },
  {
    name: '@iscc-kit/extractor-office',
    provides: 'office documents, EPUB and RTF',
    types: /document\.|\/(?:vnd\.ms-|msword|epub|rtf|x-cfb|x-ibooks|x-ooxml)/,
  },
  { name: '@iscc-kit/extractor-pdf', provides: 'PDF', types: /^application\/pdf$/ },
  { name: '@iscc-kit/extractor-pdfium', provides: 'PDF', types: /^application\/pdf$/ },
  { name: '@iscc-kit/extractor-image', provides: 'image formats', types: /^image\// },
];

export const FIRST_PARTY: readonly KnownPlugin[] = [
  ...Object.entries(UNITS).map(([unit, provides]) => ({ name: `@iscc-kit/${unit}`, provides })),
  ...EXTRACTORS.map(({ name, provides }) => ({ name, provides })),
];

export const titleOf = (unit: UnitName) => UNITS[unit];

/** For each job that none of ours in the registry does, the best one. */
function lackingIn<Known extends KnownPlugin>(registry: Registry, known: readonly Known[]) {
  const names = registry.plugins.flatMap((plugin) =>
    // A unit isn't missing if someone else's plugin generates it.
    plugin.kind === 'unit' ? [plugin.name, `@iscc-kit/${plugin.unit}`] : [plugin.name],
  );
  return known.filter((one) => {
    const rivals = known.filter(({ provides }) => provides === one.provides);
    return one === rivals.at(-1) && !rivals.some(({ name }) => names.includes(name));
  });
}

export const missingFrom = (registry: Registry) => lackingIn(registry, FIRST_PARTY);

export const missingUnit = (unit: UnitName): Warning => ({
  code: 'PLUGIN_MISSING',
  message: `No ${UNITS[unit]}: its plugin is missing. Install @iscc-kit/${unit}.`,
});

/** Why no extractor read a file, and what would. */
export function noExtractor(registry: Registry, mediaType: string | undefined): Warning {
  const absent = lackingIn(registry, EXTRACTORS);
  const cannotDetect = !mediaType && absent[0] === EXTRACTORS[0];
  const remedies = cannotDetect
    ? absent
    : absent.filter(({ types }) => types.test(mediaType ?? ''));
  const reason = mediaType ? `no plugin reads ${mediaType}` : "the file's type is unknown";
  if (remedies.length === 0) {
    const message = `No Content-Code: ${reason}. Name its media type, or add an extractor plugin.`;
    return { code: 'UNKNOWN_TYPE', message };
  }
  const extractors = remedies.map(({ name, provides }) => `${name} (${provides})`).join(' or ');
  const modes = (['text', 'image', 'audio', 'video'] as const).filter((m) => !registry.hasUnit(m));
  const units = modes.map((mode) => `@iscc-kit/${mode}`).join(' or ');
  return {
    code: 'PLUGIN_MISSING',
    message:
      `No Content-Code, and no embedded title: ${reason}. Install ${extractors}` +
      (units ? `, and the unit for its content if that is ${units}.` : '.'),
  };
}
