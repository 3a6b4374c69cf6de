import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { circlesIn } from './circles.js';
import { importsOf, nodeGlobalIn, whyForbidden } from './import-rules.js';

const BROWSER_CONDITIONS = new Set(['browser', 'import', 'default']);

function packagesIn(root) {
  return ['packages', 'apps', 'examples']
    .filter((group) => existsSync(join(root, group)))
    .flatMap((group) => readdirSync(join(root, group)).map((name) => ({ group, name })))
    .filter(({ group, name }) => existsSync(join(root, group, name, 'src')));
}

/** Each source file with its text, its imports, and its package's manifest. */
function sourcesIn(root) {
  return packagesIn(root).flatMap(({ group, name }) => {
    const read = (...path) => readFileSync(join(root, group, name, ...path), 'utf8');
    const manifest = JSON.parse(read('package.json'));
    return readdirSync(join(root, group, name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file))
      .map((found) => {
        const [file, text] = [found.replaceAll('\\', '/'), read('src', found)];
        return { group, name, file, manifest, text, specifiers: importsOf(text) };
      });
  });
}

const pathOf = ({ group, name }, file) => posix.join(group, name, 'src', file);

/** The source files that a target of `imports` leads to, in order, under the conditions that count. */
function filesOf(target, counts) {
  if (typeof target === 'string') return [target.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts')];
  return Object.entries(target ?? {}).flatMap(([condition, next]) =>
    counts(condition) ? filesOf(next, counts) : [],
  );
}

/** A `#name` is judged as the file that a browser gets for it. */
function asInBrowsers({ file, manifest }, specifier) {
  const [target] = filesOf(manifest.imports?.[specifier], (one) => BROWSER_CONDITIONS.has(one));
  return target ? `./${posix.relative(posix.dirname(file), target)}` : specifier;
}

function brokenRules(source) {
  const path = pathOf(source, source.file);
  const faults = source.specifiers.flatMap((specifier) => {
    const reason = whyForbidden(source, asInBrowsers(source, specifier));
    return reason ? [`${path} imports ${specifier}: ${reason}`] : [];
  });
  const global = nodeGlobalIn(source, source.text);
  return global ? [...faults, `${path} uses ${global}: this file must run in browsers`] : faults;
}

/** Within each package, and under every condition. */
function fileGraph(sources) {
  const importedBy = ({ file, manifest, specifiers }) =>
    specifiers.flatMap((specifier) =>
      specifier.startsWith('.')
        ? [posix.join(posix.dirname(file), specifier.replace(/\.js$/, '.ts'))]
        : filesOf(manifest.imports?.[specifier], () => true),
    );
  return new Map(
    sources.map((source) => [
      pathOf(source, source.file),
      new Set(importedBy(source).map((file) => pathOf(source, file))),
    ]),
  );
}

function packageGraph(sources) {
  const graph = new Map(sources.map(({ manifest }) => [manifest.name, new Set()]));
  for (const { manifest, specifiers } of sources) {
    for (const one of specifiers) graph.get(manifest.name).add(/^(?:@[^/]+\/)?[^/]*/.exec(one)[0]);
  }
  return graph;
}

/** The number of imports in the workspace at `root`, and a line for each fault. */
export function checkImports(root) {
  const sources = sourcesIn(root);
  const circles = [fileGraph(sources), packageGraph(sources)].flatMap(circlesIn);
  return {
    count: sources.flatMap(({ specifiers }) => specifiers).length,
    faults: [
      ...sources.flatMap(brokenRules),
      ...circles.map((circle) => `A circle of imports: ${circle.join(' → ')}`),
    ],
  };
}
