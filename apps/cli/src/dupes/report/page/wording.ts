/** Numbers, paths, reasons and differences, for people. */
import type { Difference } from '@iscc-kit/look';
import type { ReportFile, Version } from '../data.ts';
import { html } from './elements.ts';

export function amount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeOf(bytes: number): string {
  let size = bytes;
  for (const unit of ['B', 'kB', 'MB', 'GB']) {
    if (size < 999.95) return `${size.toFixed(unit === 'B' ? 0 : 1)} ${unit}`;
    size /= 1000;
  }
  return `${size.toFixed(1)} TB`;
}

export function factsOf({ filesize, width, height }: Version): string {
  return sizeOf(filesize) + (width && height ? ` · ${width} × ${height}` : '');
}

export function baseOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

export function pathView(name: string): HTMLElement {
  const base = baseOf(name);
  const folder = name.slice(0, name.length - base.length);
  return html('span', { class: 'path' }, html('span', {}, folder), html('b', {}, base));
}

export function reasonOf({ role, reason, linkOf }: ReportFile): string | undefined {
  if (role === 'input') return 'Standard input, which is saved nowhere';
  if (reason) return reason.charAt(0).toUpperCase() + reason.slice(1);
  return linkOf && `Hard link of ${linkOf}`;
}

export function differenceView(difference: Difference): HTMLElement {
  if (difference.type !== 'words') return html('li', { class: 'chip' }, difference.summary);
  const { before, a, b, after } = difference;
  return html(
    'li',
    { class: 'words', dir: 'auto' },
    before && `${before} `,
    a && html('del', {}, a),
    a && b && ' ',
    b && html('ins', {}, b),
    after && ` ${after}`,
  );
}

/** Several regions can have the same words, which are said once. */
export function differencesView(differences: readonly Difference[]): HTMLElement {
  const distinct = differences.filter(
    ({ type, summary }, at) =>
      type === 'words' || at === differences.findIndex((one) => one.summary === summary),
  );
  return html('ul', { class: 'differences' }, ...distinct.map(differenceView));
}
