import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { UNITS } from '../first-party/list.js';

const FOR_PLUGINS = ['normalize', 'kernels', 'registry', 'codec'];
const FOR_EXTRACTORS = ['extractor-common', ...FOR_PLUGINS];

const MAY_IMPORT = {
  codec: [],
  registry: ['codec'],
  kernels: ['codec'],
  normalize: ['kernels', 'registry', 'codec'],
  'extractor-common': ['registry', 'codec'],
  'ffmpeg-wasm': ['codec'],
  'test-kit': ['registry', 'codec'],
  // An example shows that the public contract is enough.
  'extractor-subtitles': ['registry', 'codec'],
  'iscc-kit': ['registry', 'codec'],
  batch: ['iscc-kit', 'registry', 'codec'],
  prints: ['registry', 'codec'],
  look: ['prints', 'iscc-kit', ...FOR_PLUGINS],
  // A title that a user gives gets its Meta-Code without a reading of the file.
  catalog: ['batch', 'look', 'prints', 'iscc-kit', 'meta', 'kernels', 'registry', 'codec'],
  filter: [
    'catalog',
    'prints',
    'batch',
    'iscc-kit',
    'text',
    'extractor-common',
    'registry',
    'codec',
  ],
  tag: ['batch', 'iscc-kit', 'extractor-common', 'registry', 'codec'],
  declare: ['codec'],
  'catalog-postgres': ['catalog', 'iscc-kit', 'registry', 'codec'],
};

/** The files that may import more than the rest of their package. */
const EXCEPTIONS = {
  // These entries exist to gather the plugins' functions, and the facade doesn't import them.
  'iscc-kit': ['v1.ts', 'draft.ts'],
};

const PORTABLE = new Set([
  'extractor-archive',
  ...UNITS.map(({ name }) => name),
  ...FOR_PLUGINS,
  'extractors',
  'extractor-av',
  'extractor-common',
  'extractor-image',
  'extractor-office',
  'extractor-pdfium',
  'ffmpeg-wasm',
  'prints',
  'declare',
  'look',
  'iscc-kit',
]);

/** Of a package for Node, the folder that runs in browsers. */
const PORTABLE_FOLDER = { catalog: 'match/' };

/** For each of a package's folders, the others that it may import. The entries at its top may import any. */
const FOLDERS = {
  catalog: {
    archive: ['common', 'match'],
    dupes: ['common', 'match'],
    common: ['match'],
    match: [],
  },
};

function whyWrongWay(name, file, imported) {
  const [from, to] = [file, imported].map((path) => path.split('/')[0]);
  const allowed = FOLDERS[name]?.[from];
  if (!allowed || to === from || allowed.includes(to)) return undefined;
  return `${from}/ may import only: ${[from, ...allowed].map((one) => `${one}/`).join(', ')}`;
}

const isNodeOnly = (file) => /(?:^|\/)node\/|\.node\.ts$/.test(file);

const mustRunInBrowsers = ({ name, file }) =>
  PORTABLE.has(name)
    ? !isNodeOnly(file)
    : name in PORTABLE_FOLDER && file.startsWith(PORTABLE_FOLDER[name]);

/** The libraries that have native code, start processes, or that we load from disk. */
const NODE_LIBRARY =
  /^(?:sharp|@iscc-kit\/batch|@photostructure\/sqlite|@imagemagick\/magick-wasm|@napi-rs\/[^/]+)(?:\/|$)/;

/** A global of Node's that `source` uses though its file must run in browsers. */
export function nodeGlobalIn(place, source) {
  if (!mustRunInBrowsers(place)) return undefined;
  const code = source.replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, '');
  return /(?<![\w.])(?:Buffer|process)(?=\.\w)/.exec(code)?.[0];
}

/** Static, dynamic and type imports, and re-exports. */
export function importsOf(source) {
  const pattern = /(?:^(?:import|export)\b[^;'"`]*?\bfrom|^import|\bimport\()\s*['"]([^'"]+)['"]/gm;
  return [...source.matchAll(pattern)].map((match) => match[1]);
}

/** `file` is relative to the `src` of the package `group/name`. */
export function whyForbidden({ group, name, file }, specifier) {
  const isRelative = specifier.startsWith('.');
  const path = posix.join(posix.dirname(file), specifier);
  if (isRelative && path.startsWith('..')) return 'it reaches out of its package';
  if (group === 'apps') return undefined;

  const needsNode = isRelative
    ? !mustRunInBrowsers({ name, file: path })
    : isBuiltin(specifier) || NODE_LIBRARY.test(specifier);
  if (needsNode && mustRunInBrowsers({ name, file })) return 'this file must run in browsers';
  if (isRelative) return whyWrongWay(name, file, path);

  const [, target] = /^(?:@iscc-kit\/|(?=iscc-kit))([\w-]+)/.exec(specifier) ?? [];
  if (!target || EXCEPTIONS[name]?.includes(file)) return undefined;
  const allowed = MAY_IMPORT[name] ?? (name.startsWith('extractor') ? FOR_EXTRACTORS : FOR_PLUGINS);
  return allowed.includes(target) ? undefined : `${name} may import only: ${allowed.join(', ')}`;
}
