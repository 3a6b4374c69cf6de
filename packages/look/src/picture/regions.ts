/** Joins differing tiles into a few regions, and says where each lies. */
import type { Difference, Region } from '../difference.ts';

/** Places nearer than this share of the picture are one region. */
const NEAR = 0.025;
const MOST_REGIONS = 8;

const areNear = (a: Region, b: Region) =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height) <=
  NEAR;

function around(a: Region, b: Region): Region {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const right = Math.max(a.x + a.width, b.x + b.width);
  const bottom = Math.max(a.y + a.height, b.y + b.height);
  return { x, y, width: right - x, height: bottom - y };
}

export function joinPlaces(places: Iterable<Region>): Region[] {
  const regions: Region[] = [];
  for (let place of places) {
    for (let at = regions.length - 1; at >= 0; at--) {
      if (!areNear(regions[at]!, place)) continue;
      place = around(regions.splice(at, 1)[0]!, place);
      at = regions.length;
    }
    regions.push(place);
    if (place.width * place.height === 1) break;
  }
  return regions.length > MOST_REGIONS ? [regions.reduce(around)] : regions;
}

/** To a ten-thousandth, which is finer than a pixel of what was compared. */
export function rounded({ x, y, width, height }: Region): Region {
  const round = (share: number) => Math.round(share * 1e4) / 1e4;
  return { x: round(x), y: round(y), width: round(width), height: round(height) };
}

function placeOf({ x, y, width, height }: Region): string {
  if (width * height > 0.5) return 'all over';
  const third = (middle: number, names: string[]) => names[Math.min(Math.floor(3 * middle), 2)];
  const names = [
    third(y + height / 2, ['top', '', 'bottom']),
    third(x + width / 2, ['left', '', 'right']),
  ];
  const name = names.join(' ').trim();
  return name ? `at the ${name}` : 'in the middle';
}

export const regionDifference = (region: Region): Difference => ({
  type: 'region',
  region: rounded(region),
  summary: `differs ${placeOf(region)}`,
});
