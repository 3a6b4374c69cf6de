/** Finds a photo between bars, such as a caption or a screenshot's frame. Unlike a border, a bar may hold text. */
import { ALL, type Span, type Window } from './spectrum.ts';
import type { Thumbnail } from './thumbnail.ts';

/** Greys within this are one colour, after compression. */
const NOISE = 3;
/** A bar's last line is even over this share of its length, and the photo differs from it over this. */
const EVEN = 0.9;
const LEAST_EDGE = 0.3;
/** The picture's own edge counts as a bar's edge of this strength. */
const OWN_EDGE = 0.5;
const LEAST_EXTENT = 0.15;
const MOST_BANDS = 3;
const MOST_EDGES = 8;

/** The rows or the columns of a part of the thumbnail. */
interface Lines {
  /** Starts at the first line's first pixel. */
  readonly pixels: Uint8Array;
  readonly count: number;
  readonly length: number;
  /** From a line to the next, and from a pixel to the next in its line. */
  readonly apart: number;
  readonly along: number;
}

interface Edge {
  readonly line: number;
  readonly strength: number;
  /** The bar's grey. */
  readonly grey?: number;
}

/** The share of a line that has this grey, or 0 as soon as it is known to be under `least`. */
function shareOf({ pixels, length, apart, along }: Lines, line: number, grey: number, least = 0) {
  const samples = Math.ceil(length / 2);
  let count = samples;
  for (let sample = 0, at = line * apart; sample < samples; sample++, at += 2 * along)
    if (Math.abs(pixels[at]! - grey) > NOISE && --count / samples < least) return 0;
  return count / samples;
}

/** For each line that is even, its grey. */
const evenGreysOf = (lines: Lines) =>
  Array.from({ length: lines.count }, (_, line) => {
    const grey = lines.pixels[line * lines.apart + (lines.length >> 4) * lines.along]!;
    return shareOf(lines, line, grey, EVEN) > 0 ? grey : undefined;
  });

/** The strongest edges at which a bar ends, going down if `step` is 1 and up if it is −1. */
function edgesOf(lines: Lines, greys: (number | undefined)[], step: 1 | -1): Edge[] {
  const edges: Edge[] = [];
  for (let line = 2; line < lines.count - 2; line++) {
    const grey = greys[line];
    const isSame = (other: number) => Math.abs((greys[other] ?? Infinity) - grey!) <= NOISE;
    if (grey === undefined || !isSame(line - step) || isSame(line + step)) continue;
    const strength = 1 - shareOf(lines, line + 2 * step, grey);
    // The next line is partly the bar's, more often than not.
    if (strength >= LEAST_EDGE) edges.push({ line: line + 0.5 + 0.75 * step, strength, grey });
  }
  return edges.sort((a, b) => b.strength - a.strength).slice(0, MOST_EDGES);
}

/** The likeliest first: those between strong edges, with few lines that look like the bars. */
function spansOf(lines: Lines): Span[] {
  const greys = evenGreysOf(lines);
  const starts: Edge[] = [{ line: 0, strength: OWN_EDGE }, ...edgesOf(lines, greys, 1)];
  const ends: Edge[] = [{ line: lines.count, strength: OWN_EDGE }, ...edgesOf(lines, greys, -1)];
  const spans = starts.flatMap((start) =>
    ends.flatMap((end) => {
      const extent = (end.line - start.line) / lines.count;
      if (extent < LEAST_EXTENT || extent === 1) return [];
      const isBar = (grey = Infinity) =>
        [start, end].some((edge) => Math.abs(grey - (edge.grey ?? NaN)) <= NOISE);
      const inside = greys.slice(start.line, end.line);
      const score =
        start.strength + end.strength + extent - (4 * inside.filter(isBar).length) / inside.length;
      return { score, span: [start.line / lines.count, end.line / lines.count] as const };
    }),
  );
  return spans.sort((a, b) => b.score - a.score).map(({ span }) => span);
}

/** The windows that may be a photo without its bars, the likeliest first. */
export function windowsInBars({ width, height, grey }: Thumbnail): Window[] {
  const bands = spansOf({ pixels: grey, count: height, length: width, apart: width, along: 1 });
  return [...bands.slice(0, MOST_BANDS), ALL].flatMap((down): Window[] => {
    const top = Math.ceil(down[0] * height);
    const length = Math.floor(down[1] * height) - top;
    const pixels = grey.subarray(top * width);
    const [across] = spansOf({ pixels, count: width, length, apart: 1, along: width });
    const band: Window[] = down === ALL ? [] : [[ALL, down]];
    return across ? [[across, down], ...band] : band;
  });
}
