/** Without a size of its own, an SVG is drawn with a pixel for each unit of its `viewBox`. Those may be hundredths of a millimetre. */
import { DEFAULT_LIMITS } from '@iscc-kit/registry';

const ROOT_TAG = /^<[\w:]+(?:"[^"]*"|'[^']*'|[^>"'])*>/;
const SIDE = /\s(?:width|height)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const VIEW_BOX = /\sviewBox\s*=\s*["']([^"']*)/;
const LONGER_SIDE = 2048;

/** It goes by the default limit, so that no code depends on the one that the user has set. */
export function withUsableSize(source: string): string {
  return source.replace(ROOT_TAG, (tag) => {
    const [, , width = 0, height = 0] = (VIEW_BOX.exec(tag)?.[1] ?? '')
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const hasSize = [...tag.matchAll(SIDE)].some(([, double, single]) =>
      /\d\s*[a-z]*\s*$/.test(double ?? single ?? ''),
    );
    if (hasSize || !(width * height > DEFAULT_LIMITS.pixels)) return tag;
    const fit = (side: number) => Math.ceil((side / Math.max(width, height)) * LONGER_SIDE);
    return tag.replace(SIDE, '').replace(/\s/, ` width="${fit(width)}" height="${fit(height)}" `);
  });
}
