/** The numbers before the paragraphs of a DOCX's lists, as Tika counts them. */
import type { Archive } from '../archive.ts';
import { readPart, SKIP } from '../xml.ts';

interface Level {
  start?: number;
  /** It starts anew after a paragraph of one of this many upper levels. */
  restart?: number;
  pattern?: string;
  format?: string;
  isLegal?: boolean;
}

/** Lists with one definition share its counts. */
interface Definition {
  readonly levels: Level[];
  readonly counts: (number | undefined)[];
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LARGEST_ROMAN = 3999;

function roman(count: number): string {
  const [letters, value] = ROMAN.find(([, one]) => one <= count) ?? [];
  return value && count <= LARGEST_ROMAN ? letters + roman(count - value) : '';
}

const letters = (count: number): string =>
  count > 0
    ? letters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26))
    : '';

const FORMATS = new Map<string | undefined, (count: number) => string>([
  ['lowerLetter', letters],
  ['upperLetter', (count) => letters(count).toUpperCase()],
  ['lowerRoman', roman],
  ['upperRoman', (count) => roman(count).toUpperCase()],
  ['ordinal', (count) => `${count}${['th', 'st', 'nd', 'rd'][count % 10] ?? 'th'}`],
  ['decimalZero', (count) => `0${count}`],
  ['bullet', () => ''],
  ['none', () => ''],
]);

const startOf = ({ start, format = 'decimal' }: Level = { start: 1 }) =>
  start ?? (/^(?:decimal|decimalZero|ordinal)$/.test(format) ? 0 : 1);

function advance(counts: Definition['counts'], levels: readonly Level[], depth: number): void {
  for (let upper = 0; upper < depth; upper++) counts[upper] ??= startOf(levels[upper]);
  const count = counts[depth];
  counts[depth] = count === undefined ? startOf(levels[depth]) : count + 1;
  for (let lower = depth + 1; lower < counts.length; lower++) {
    const restart = levels[lower]?.restart ?? Infinity;
    if (restart === 0) break;
    if (depth < restart) counts[lower] = undefined;
  }
}

export class ListNumbers {
  readonly #lists = new Map<string | undefined, { definition?: Definition; overrides: Level[] }>();

  static async read(archive: Archive, path: string | undefined): Promise<ListNumbers> {
    const numbers = new ListNumbers();
    if (path === undefined || !archive.has(path)) return numbers;
    const definitions = new Map<string | undefined, Definition>();
    let list: { definition?: Definition; overrides: Level[] } = { overrides: [] };
    let levels: Level[] = [];
    let level: Level = {};
    await readPart(archive, path, (element) => {
      const value = element.attribute('w:val');
      const number = Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
      switch (element.name) {
        case 'w:abstractNum':
          levels = [];
          definitions.set(element.attribute('w:abstractNumId'), { levels, counts: [] });
          break;
        case 'w:num':
          numbers.#lists.set(element.attribute('w:numId'), (list = { overrides: [] }));
          levels = [];
          break;
        case 'w:abstractNumId':
          list.definition = definitions.get(value);
          break;
        case 'w:lvlOverride':
          list.overrides.push((level = {}));
          break;
        case 'w:lvl':
          if (list.overrides.at(-1) !== level) levels.push((level = {}));
          break;
        case 'w:start':
          level.start = number;
          break;
        case 'w:lvlRestart':
          level.restart = number;
          break;
        case 'w:lvlText':
          level.pattern = value;
          break;
        case 'w:numFmt':
          level.format = value;
          break;
        case 'w:isLgl':
          level.isLegal = true;
          break;
        case 'mc:AlternateContent':
          return SKIP;
      }
      return undefined;
    });
    return numbers;
  }

  /** Counts a paragraph of a list, and gives its number. */
  next(id: string, depth: number): string {
    const { definition, overrides = [] } = this.#lists.get(id) ?? {};
    if (!definition?.levels[depth]) return '';
    // For Tika, a list that overrides any level takes nothing from its definition but the counts.
    const levels =
      overrides.length === 0
        ? definition.levels
        : definition.levels.map((_, at): Level => overrides[at] ?? { start: 1 });
    advance(definition.counts, levels, depth);
    const { format, isLegal, pattern = `%${depth}.` } = levels[depth] ?? {};
    if (format === 'bullet' && !isLegal) return '';
    return pattern.replace(/%(\d+)/g, (_, place: string) => {
      const at = Number(place) - 1;
      const show = FORMATS.get(isLegal ? 'decimal' : levels[at]?.format) ?? String;
      return show(definition.counts[at] ?? 1);
    });
  }
}
