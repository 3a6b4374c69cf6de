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
  // Documents hold XML, HTML and code pages, and there is one reader for each.
  'extractor-office': ['extractors', ...FOR_EXTRACTORS],
  'ffmpeg-wasm': ['codec'],
  'test-kit': ['registry', 'codec'],
  // An example shows that the public contract is enough.
  'extractor-subtitles': ['registry', 'codec'],
  'iscc-kit': ['registry', 'codec'],
  batch: ['iscc-kit', 'registry', 'codec'],
  look: ['iscc-kit', ...FOR_PLUGINS],
  // A title that a user gives gets its Meta-Code without a reading of the file.
  catalog: ['batch', 'look', 'iscc-kit', 'meta', 'kernels', 'registry', 'codec'],
  'catalog-postgres': ['catalog', 'iscc-kit', 'registry', 'codec'],
};

/** The files that may import more than the rest of their package. */
const EXCEPTIONS = {
  // These entries exist to gather the plugins' functions, and the facade doesn't import them.
  'iscc-kit': ['v1.ts', 'draft.ts'],
  // These released entries only re-export, and nothing else in the package imports them.
  normalize: ['field.ts', 'xmp.ts'],
};

const PORTABLE = new Set([
  ...UNITS.map(({ name }) => name),
  ...FOR_PLUGINS,
  'extractors',
  'extractor-av',
  'extractor-common',
  'extractor-image',
  'extractor-pdfium',
  'ffmpeg-wasm',
  'look',
  'iscc-kit',
]);

/** Of a package for Node, the files behind an entry for browsers. They import none of its others. */
const PORTABLE_PARTS = {
  catalog: [
    /^(?:grouping|candidates|canonical-unit|entry|prints|relation|thresholds|clips\/timeline)\.ts$/,
    /^hamming\//,
    /^dupes\/(?:coded-file|confirm|describe|form-groups|group|inquiry)\.ts$/,
    /^dupes\/(?:rank|similar|stars|variant-matches|verdicts|version)\.ts$/,
  ],
};

const isNodeOnly = (file) => /(?:^|\/)node\/|\.node\.ts$/.test(file);

const mustRunInBrowsers = ({ name, file }) =>
  PORTABLE.has(name) ? !isNodeOnly(file) : PORTABLE_PARTS[name]?.some((part) => part.test(file));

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

  const [, target] = /^(?:@iscc-kit\/|(?=iscc-kit))([\w-]+)/.exec(specifier) ?? [];
  if (!target || EXCEPTIONS[name]?.includes(file)) return undefined;
  const allowed = MAY_IMPORT[name] ?? (name.startsWith('extractor') ? FOR_EXTRACTORS : FOR_PLUGINS);
  return allowed.includes(target) ? undefined : `${name} may import only: ${allowed.join(', ')}`;
}
