/** What shared passages say of two files in which the look itself finds nothing alike. */
import type { Region, SharedArea, SharedPassage } from '@iscc-kit/prints';
import type { IdentifyOptions } from 'iscc-kit';
import { other, type Difference } from './difference.ts';

/** The options of `identify` by which two files in edition `iso` can be matched by their passages. */
export const PASSAGE_OPTIONS = {
  granular: 'text',
  // The passages of a longer text would take more time and memory than the look.
  granularBytes: 2 ** 24,
  timeline: true,
  prints: 'query',
} as const satisfies IdentifyOptions;

const NEARLY_ALL = 0.97;
const MOST_NAMED = 3;

const percentOf = ({ width, height }: Region) => Math.round(100 * width * height);
const isWhole = ({ width, height }: Region) => Math.min(width, height) >= NEARLY_ALL;

function describeArea({ region, query, isMirrored }: SharedArea): Difference[] {
  const differences: Difference[] = isMirrored ? [{ type: 'mirrored', summary: 'mirrored' }] : [];
  if (!isWhole(region))
    differences.push({ type: 'cropped', region, summary: `cropped to ${percentOf(region)}%` });
  if (!isWhole(query.region)) {
    const summary = `with ${100 - percentOf(query.region)}% around it`;
    differences.push({ type: 'extended', region: query.region, summary });
  }
  return differences.length > 0 ? differences : [other('small differences')];
}

function clock(time: number): string {
  const seconds = Math.max(0, Math.round(time));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Such as `0:31-0:37`, `characters 400-1200` or `25% at the top left`. */
export function describePlace(place: SharedPassage['query']): string {
  if ('region' in place) {
    const { region, part } = place;
    const third = (start: number, length: number) =>
      length >= NEARLY_ALL ? 1 : Math.min(2, Math.floor((3 * start) / (1 - length)));
    const down = ['top', '', 'bottom'][third(region.y, region.height)];
    const across = ['left', '', 'right'][third(region.x, region.width)];
    const where = down || across ? `at the ${`${down} ${across}`.trim()}` : 'in the middle';
    const area = isWhole(region) ? 'all' : `${Math.max(1, percentOf(region))}% ${where}`;
    return part === undefined ? area : `${area} of ${part}`;
  }
  const { offset, size, unit = 'characters' } = place;
  if (unit === 'seconds') return `${clock(offset)}-${clock(offset + size)}`;
  return `${unit} ${offset}-${offset + size}`;
}

/** How `b` differs from `a`, which stands in the place of the passages' entry. */
export function describePassages(passages: readonly SharedPassage[]): Difference[] {
  const [first] = passages;
  if (first?.mode === 'image' && (first.part ?? first.query.part) === undefined)
    return describeArea(first);
  const named = passages
    .slice(0, MOST_NAMED)
    .map((one) => other(`has ${describePlace(one)} of the other, as ${describePlace(one.query)}`));
  const more = passages.length - named.length;
  return more > 0 ? [...named, other(`and shares ${more} more passages`)] : named;
}
