/** Two pictures, side by side or flipped in one place. */
import type { Difference } from '@iscc-kit/look';
import type { Thumbnail } from '../../preview.ts';
import type { Version } from '../data.ts';
import { button, dress, fill, html, openDialog } from './elements.ts';
import { alignmentOf, layerOf, marksOf, moved, pictureView, stageOf } from './picture.ts';
import { differencesView, factsOf, pathView } from './wording.ts';

export interface Compared {
  readonly version: Version;
  readonly thumbnail: Thumbnail;
}

export function captionOf({ version }: Compared): HTMLElement[] {
  return [pathView(version.files[0].name), html('span', { class: 'soft' }, factsOf(version))];
}

export function sideBySideView(
  a: Compared,
  b: Compared,
  differences: readonly Difference[],
): HTMLElement {
  const marks = marksOf(differences);
  const figures = (
    [
      [a, marks.a],
      [b, marks.b],
    ] as const
  ).map(([one, own]) =>
    html(
      'figure',
      {},
      pictureView(one.thumbnail, one.version.files[0].name, own),
      html('figcaption', {}, ...captionOf(one)),
    ),
  );
  return html('div', { class: 'pair' }, ...figures);
}

/** `b` is lined up with `a`, so that only what differs moves. */
export function flipView(
  a: Compared,
  b: Compared,
  differences: readonly Difference[],
): HTMLElement {
  const marks = marksOf(differences);
  const alignment = alignmentOf(differences);
  const extent = moved({ x: 0, y: 0, width: 1, height: 1 }, alignment);
  const stage = html('div');
  const caption = html('figcaption', { 'aria-live': 'polite' });
  let shown = b;
  function flip(): void {
    shown = shown === a ? b : a;
    const layer =
      shown === a ? layerOf(a.thumbnail, marks.a) : layerOf(b.thumbnail, marks.b, alignment);
    const isMoved = shown === b && !alignment.isIdentity;
    fill(stage, stageOf(a.thumbnail, shown.version.files[0].name, [layer], extent));
    fill(
      caption,
      ...captionOf(shown),
      isMoved && html('span', { class: 'chip' }, 'lined up with the other'),
    );
  }
  flip();
  stage.addEventListener('click', flip);
  return html(
    'div',
    { class: 'flip' },
    button('Show the other', flip, 'primary'),
    html('figure', {}, stage, caption),
  );
}

export function openComparison(a: Compared, b: Compared, differences: readonly Difference[]): void {
  const body = html('div');
  const modes = Object.entries({ 'Side by side': sideBySideView, Flip: flipView }).map(
    ([label, view]) => {
      const mode = button(label, () => {
        for (const one of modes) dress(one, { 'aria-pressed': String(one === mode) });
        fill(body, view(a, b, differences))
          .querySelector('button')
          ?.focus();
      });
      return mode;
    },
  );
  modes[0]!.click();

  const marking = html('input', { type: 'checkbox', checked: '' });
  marking.addEventListener('change', () => body.classList.toggle('unmarked', !marking.checked));
  const hasMarks = differences.some((one) => 'region' in one);
  openDialog(
    'Compare',
    'comparison',
    html(
      'div',
      { class: 'controls' },
      ...modes,
      hasMarks && html('label', {}, marking, 'Mark the differences'),
    ),
    differences.length > 0 && differencesView(differences),
    body,
  );
}
