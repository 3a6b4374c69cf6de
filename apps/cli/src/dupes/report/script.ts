/**
 * The page's script is the source text of the functions in `page/`. A bundler that renames a function renames
 * its calls too, so they still find each other. That holds as long as each module there:
 *
 * - has only types and exported `function` declarations at its top level,
 * - imports values only from its neighbours, and is imported only by them and by this module.
 */
import * as basket from './page/basket.ts';
import * as compare from './page/compare.ts';
import * as elements from './page/elements.ts';
import * as group from './page/group.ts';
import * as picture from './page/picture.ts';
import * as sections from './page/sections.ts';
import * as start from './page/start.ts';
import * as ticks from './page/ticks.ts';
import * as wording from './page/wording.ts';

const MODULES = [basket, compare, elements, group, picture, sections, start, ticks, wording];

/** A browser reads any line end as `\n` before it checks the script's hash. */
export const SCRIPT = [
  ...MODULES.flatMap((module) => Object.values(module).map(String)),
  `(${String(start.start)})();`,
]
  .join('\n')
  .replaceAll('\r\n', '\n');
