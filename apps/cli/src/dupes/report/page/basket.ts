/** The bar that sums up the ticked files and downloads their list. */
import type { CopySet, ReportFile } from '../data.ts';
import { appendSome, button, html, openDialog } from './elements.ts';
import { filesIn, keeperOf, tickedBytesIn, wouldBeLost, type Ticks } from './ticks.ts';
import { amount, pathView, sizeOf } from './wording.ts';

export function hasLineBreak({ path }: ReportFile): boolean {
  return /[\r\n]/.test(path);
}

export function download(files: readonly ReportFile[]): void {
  const needsNul = files.some(hasLineBreak);
  const text = files.map(({ path }) => path + (needsNul ? '\0' : '\n')).join('');
  // In a path, a byte that isn't UTF-8 stands as the lone surrogate U+DC00 + byte.
  const parts = text
    .split(/([\udc80-\udcff])/u)
    .map((part, at) => (at % 2 === 0 ? part : Uint8Array.of(part.charCodeAt(0) - 0xdc00)));
  const href = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }));
  html('a', { href, download: needsNul ? 'ticked-files.nul' : 'ticked-files.txt' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function askAboutLoss(lost: readonly CopySet[], ticks: Ticks, goOn: () => void): void {
  const names = html('div', { class: 'lost' });
  appendSome(names, lost, 8, (set) => html('p', {}, pathView(keeperOf(set).name)));
  function keepOne(): void {
    for (const set of lost) ticks.files.delete(filesIn(set).find((file) => ticks.files.has(file))!);
    ticks.changed();
    dialog.close();
  }
  function insist(): void {
    goOn();
    dialog.close();
  }
  const safe = button('Keep one copy of each', keepOne, 'primary');
  const dialog = openDialog(
    'No copy would be left',
    'question',
    html(
      'p',
      {},
      'Every copy of these is ticked. If you remove the files of the list, they are lost. A similar file is no copy.',
    ),
    names,
    html('div', { class: 'controls' }, safe, button('Download anyway', insist, 'risky')),
  );
  safe.focus();
}

export function basketView(
  sets: readonly CopySet[],
  ticks: Ticks,
): { node: HTMLElement; update: () => void } {
  const lostSets = () => sets.filter((set) => wouldBeLost(set, ticks));
  function save(): void {
    const files = sets.flatMap(filesIn).filter((file) => ticks.files.has(file));
    const lost = lostSets();
    if (lost.length > 0) askAboutLoss(lost, ticks, () => download(files));
    else download(files);
  }
  function untick(): void {
    ticks.files.clear();
    ticks.changed();
  }

  const total = html('b');
  const note = html('span', { class: 'soft' });
  const warning = html('strong', { class: 'danger' });
  const saveButton = button('Download list', save, 'primary');
  const node = html(
    'aside',
    { class: 'basket', 'aria-label': 'Ticked files' },
    html('p', { role: 'status' }, total, note, warning),
    html('div', { class: 'controls' }, button('Untick all', untick), saveButton),
  );

  function update(): void {
    const count = ticks.files.size;
    const bytes = sets.reduce((sum, set) => sum + tickedBytesIn(set, ticks), 0);
    const lost = lostSets().length;
    total.textContent =
      count > 0 ? `${amount(count, 'file')} ticked, up to ${sizeOf(bytes)}` : 'Nothing is ticked';
    note.textContent = [...ticks.files].some(hasLineBreak)
      ? 'A name has a line break, so the paths are NUL-separated, for xargs -0.'
      : 'The list has one full path a line.';
    warning.textContent = lost > 0 ? `No copy of ${amount(lost, 'file')} would be left.` : '';
    saveButton.disabled = count === 0;
  }
  return { node, update };
}
