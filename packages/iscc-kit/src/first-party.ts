import type { Registry, UnitName, Warning } from '@iscc-kit/registry';
import { EXTRACTORS, UNITS } from './first-party-list.ts';

/** One of our own plugins. The facade finds these in Node, and names them as remedies. */
export interface KnownPlugin {
  /** The package to install. */
  readonly name: string;
  /** What it adds, in words. */
  readonly provides: string;
}

export const FIRST_PARTY: readonly KnownPlugin[] = [
  ...Object.entries(UNITS).map(([unit, provides]) => ({ name: `@iscc-kit/${unit}`, provides })),
  ...EXTRACTORS.map(({ name, provides }) => ({ name, provides })),
];

export const titleOf = (unit: UnitName) => UNITS[unit];

/** For each job that none of ours in the registry does, the best one. */
function lackingIn<Known extends KnownPlugin>(registry: Registry, known: readonly Known[]) {
  const names = registry.plugins.flatMap((plugin) =>
    // A unit isn't missing if someone else's plugin generates it.
    // An extractor's name may end in its platform, such as "#browser".
    plugin.kind === 'unit'
      ? [plugin.name, `@iscc-kit/${plugin.unit}`]
      : [plugin.name.replace(/#.*/, '')],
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
