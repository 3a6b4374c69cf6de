/** A group, with a card for each set of files that have the same bytes. */
import type { CopySet, ReportFile, ReportGroup, Version } from '../data.ts';
import { openComparison } from './compare.ts';
import { appendSome, button, dress, html } from './elements.ts';
import { marksOf, pictureView, type Mark } from './picture.ts';
import { canBeTicked, filesIn, keeperOf, wouldBeLost, type Ticks } from './ticks.ts';
import { amount, baseOf, differencesView, factsOf, pathView, reasonOf, sizeOf } from './wording.ts';

export interface Drawing {
  readonly ticks: Ticks;
  /** Calls `update` now, and after each change of the ticks while its element is on the page. */
  readonly follow: (update: () => void) => void;
}

export function fileView(
  file: ReportFile,
  set: CopySet,
  isTwin: boolean,
  { ticks, follow }: Drawing,
): HTMLElement {
  const box = html('input', { type: 'checkbox', 'aria-label': file.name });
  box.disabled = !canBeTicked(file);
  box.addEventListener('change', () => {
    if (box.checked) ticks.files.add(file);
    else ticks.files.delete(file);
    ticks.changed();
  });
  follow(() => (box.checked = ticks.files.has(file)));

  const badge = {
    copy: 'Copy',
    keep: 'Keep',
    protected: 'Protected',
    link: 'Stays',
    input: 'Input',
  }[file.role];
  const copyOf = isTwin
    ? 'The same bytes as above'
    : `The same content as ${baseOf(keeperOf(set).name)}`;
  const reason = reasonOf(file) ?? (file === keeperOf(set) ? 'It is the only copy' : copyOf);
  const note = html(
    'span',
    { class: 'soft' },
    html('span', { class: `badge ${file.role}` }, badge),
    ` ${reason}`,
  );
  const warnings = (file.warnings ?? []).map((words) => html('span', { class: 'warning' }, words));
  return html('label', { class: 'file' }, box, pathView(file.name), note, ...warnings);
}

export function previewView(
  { preview, files: [{ name }] }: Version,
  marks: readonly Mark[],
): Element {
  const picture = preview?.thumbnail && pictureView(preview.thumbnail, name, marks);
  const text = preview?.text && html('p', { dir: 'auto' }, preview.text);
  if (picture && text) return html('div', { class: 'preview text covered' }, picture, text);
  if (picture) return html('div', { class: 'preview' }, picture);
  if (text) return html('div', { class: 'preview text' }, text);
  return html('div', { class: 'preview none' }, 'No preview');
}

export function cardView(
  version: Version,
  set: CopySet,
  centre: Version,
  drawing: Drawing,
): HTMLElement {
  const isKept = version === set.versions[0];
  const [other, differences] = isKept ? [centre, set.differences] : [set.versions[0], []];
  const body = html('div', { class: 'body' });
  appendSome(body, version.files, 6, (file) =>
    fileView(file, set, file !== version.files[0], drawing),
  );

  if (isKept) {
    const warning = html(
      'p',
      { class: 'danger' },
      'Every copy of this is ticked, so none would be left.',
    );
    drawing.follow(() => (warning.hidden = !wouldBeLost(set, drawing.ticks)));
    body.append(warning);
  }
  if (differences.length > 0) {
    const relation = set.sameText ? 'The same words as' : 'Differs from';
    const title = html(
      'p',
      { class: 'soft' },
      `${relation} ${baseOf(centre.files[0].name)}${set.sameText ? ', but' : ''}:`,
    );
    body.append(title, differencesView(differences));
  }

  const foot = html('p', { class: 'foot soft' }, factsOf(version));
  const [a, b] = [other.preview?.thumbnail, version.preview?.thumbnail];
  // A cover or a frame is not what was compared, so no difference has a place on it.
  const isImage = version.mode === 'image';
  if (isImage && a && b && other !== version) {
    const open = () =>
      openComparison({ version: other, thumbnail: a }, { version, thumbnail: b }, differences);
    foot.append(
      dress(button('Compare', open), { 'aria-label': `Compare ${version.files[0].name}` }),
    );
  }
  body.append(foot);
  const marks = isImage ? marksOf(differences).b : [];
  return html('div', { class: 'card' }, previewView(version, marks), body);
}

export function groupView({ section, gain, sets }: ReportGroup, drawing: Drawing): HTMLElement {
  const centre = sets[0]!.versions[0];
  const cards = html('div', { class: 'cards' });
  const versions = sets.flatMap((set) => set.versions.map((version) => ({ version, set })));
  appendSome(cards, versions, 8, ({ version, set }) => cardView(version, set, centre, drawing));
  const facts =
    amount(sets.flatMap(filesIn).length, 'file') + (gain > 0 ? ` · ${sizeOf(gain)} to gain` : '');
  const title = html(
    'h3',
    {},
    html('bdi', {}, baseOf(centre.files[0].name)),
    ' ',
    html('span', { class: 'soft' }, facts),
  );
  return html('article', { class: section }, title, cards);
}
