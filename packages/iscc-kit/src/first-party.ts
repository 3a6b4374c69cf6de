import { createWarning, MODES, noContentCode } from '@iscc-kit/registry';
import type { Plugin, Registry, UnitName, Warning } from '@iscc-kit/registry';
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

/** An extractor's name may end in its platform, such as "#browser". */
const packageOf = ({ name }: Plugin) => name.replace(/#.*/, '');

const FIRST_PARTY_NAMES = new Set(FIRST_PARTY.map(({ name }) => name));

/** Whether a plugin is loaded only where it is named. If another process lacks it, no warning says so. */
export const isThirdParty = (plugin: Plugin) => !FIRST_PARTY_NAMES.has(packageOf(plugin));

export const titleOf = (unit: UnitName) => UNITS[unit];

/** For each job that none of ours in the registry does, the best one. */
function lackingIn<Known extends KnownPlugin>(registry: Registry, known: readonly Known[]) {
  const names = registry.plugins.flatMap((plugin) =>
    // A unit isn't missing if someone else's plugin generates it.
    plugin.kind === 'unit' ? [plugin.name, `@iscc-kit/${plugin.unit}`] : [packageOf(plugin)],
  );
  return known.filter((one) => {
    const rivals = known.filter(({ provides }) => provides === one.provides);
    return one === rivals.at(-1) && !rivals.some(({ name }) => names.includes(name));
  });
}

export const missingFrom = (registry: Registry) => lackingIn(registry, FIRST_PARTY);

export const missingUnit = (unit: UnitName): Warning =>
  createWarning('PLUGIN_MISSING', 'Its plugin is missing.', {
    subject: UNITS[unit],
    remedy: `Install @iscc-kit/${unit}`,
  });

/** Why no extractor read a file, and what would. */
export function noExtractor(
  registry: Registry,
  mediaType: string | undefined,
  isNamed: boolean,
): Warning {
  const absent = lackingIn(registry, EXTRACTORS);
  const cannotDetect = !mediaType && absent[0] === EXTRACTORS[0];
  const remedies = cannotDetect
    ? absent
    : absent.filter(({ types }) => types.test(mediaType ?? ''));
  const reason = mediaType ? `No plugin reads ${mediaType}.` : "The file's type is unknown.";
  if (remedies.length === 0) {
    const details = isNamed
      ? { remedy: 'Add an extractor plugin' }
      : { remedy: 'Add an extractor plugin, or name its media type', option: 'mediaType' };
    return noContentCode(reason, { code: 'UNKNOWN_TYPE', ...details });
  }
  if (remedies.every((one) => 'onlyParts' in one)) {
    const remedy = `For the files inside it, install ${remedies[0]!.name}`;
    return noContentCode(reason, { code: 'UNKNOWN_TYPE', remedy });
  }
  const extractors = remedies.map(({ name, provides }) => `${name} (${provides})`).join(' or ');
  const modes = MODES.filter((mode) => !registry.hasUnit(mode));
  const units = modes.map((mode) => `@iscc-kit/${mode}`).join(' or ');
  return createWarning('PLUGIN_MISSING', reason, {
    subject: 'Content-Code, and no embedded title',
    remedy: `Install ${extractors}${units && `, and the unit for its content if that is ${units}`}`,
  });
}
