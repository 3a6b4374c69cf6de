/** A group, with a card for each set of files that have the same bytes. */
import { useState } from 'preact/hooks';
import { marksOf, type Mark } from '../marks.ts';
import { MarkedPicture } from '../view/marked-picture.tsx';
import { usePaged } from '../view/paged.tsx';
import { capitalised, counted, sizeInWords } from '../wording.ts';
import { Comparison } from './comparison.tsx';
import type { CopySet, ReportFile, ReportGroup, Version } from './data.ts';
import { baseOf, Differences, factsOf, Path } from './parts.tsx';
import { canBeTicked, filesIn, keeperOf, wouldBeLost } from './ticks.ts';
import type { Ticking } from './decisions.ts';

const BADGES = {
  copy: 'Copy',
  keep: 'Keep',
  protected: 'Protected',
  link: 'Stays',
  input: 'Input',
};

function reasonOf(file: ReportFile, set: CopySet, isTwin: boolean): string {
  if (file.role === 'input') return 'Standard input, which is saved nowhere';
  if (file.reason) return capitalised(file.reason);
  if (file.linkOf) return `Hard link of ${file.linkOf}`;
  if (file === keeperOf(set)) return 'It is the only copy';
  if (isTwin) return 'The same bytes as above';
  const { name, traits } = keeperOf(set);
  return `The same content as ${name}${traits ? `. That was kept as it has ${traits}` : ''}`;
}

function FileRow({
  file,
  reason,
  ticks,
  spared,
  decide,
}: Ticking & { file: ReportFile; reason: string }) {
  return (
    <label class="file">
      <input
        type="checkbox"
        aria-label={file.name}
        disabled={!canBeTicked(file)}
        checked={ticks.has(file)}
        onChange={() => decide([file], !ticks.has(file))}
      />
      <Path name={file.name} />
      <span class="soft">
        <span class={`badge ${file.role}`}>{BADGES[file.role]}</span>{' '}
        {file.role === 'copy' && spared.has(file) && 'Spared by you. '}
        {reason}
      </span>
      {file.warnings?.map((words) => (
        <span class="warning">{words}</span>
      ))}
    </label>
  );
}

function PreviewOf({
  version: { preview, files },
  marks,
}: {
  version: Version;
  marks: readonly Mark[];
}) {
  const { thumbnail, text } = preview ?? {};
  if (!thumbnail && !text) return <div class="preview none">No preview</div>;
  return (
    <div
      class={['preview', text && 'text', text && thumbnail && 'covered'].filter(Boolean).join(' ')}
    >
      {thumbnail && <MarkedPicture thumbnail={thumbnail} label={files[0].name} marks={marks} />}
      {text && <p dir="auto">{text}</p>}
    </div>
  );
}

function Card({
  version,
  set,
  centre,
  ...ticking
}: Ticking & { version: Version; set: CopySet; centre: Version }) {
  const [files, more] = usePaged(version.files, 6, 'copies');
  const [isComparing, setComparing] = useState(false);
  const isKept = version === set.versions[0];
  const [other, differences] = isKept ? [centre, set.differences] : [set.versions[0], []];
  // A cover or a frame is not what was compared, so no difference has a place on it.
  const isImage = version.mode === 'image';
  const [a, b] =
    isImage && other !== version ? [other.preview?.thumbnail, version.preview?.thumbnail] : [];
  const centreName = centre.files[0].name;
  return (
    <div class="card">
      <PreviewOf version={version} marks={isImage ? marksOf(differences).b : []} />
      <div class="body">
        {files.map((file, at) => (
          <FileRow file={file} reason={reasonOf(file, set, at > 0)} {...ticking} />
        ))}
        {more}
        {isKept && wouldBeLost(set, ticking.ticks) && (
          <p class="danger">Every full copy of this is ticked, so none would be left.</p>
        )}
        {differences.length > 0 && (
          <>
            <p class="soft">
              {set.sameText
                ? `The same words as ${centreName}, but:`
                : `Differs from ${centreName}:`}
            </p>
            <Differences differences={differences} />
          </>
        )}
        <p class="foot soft">
          {factsOf(version)}
          {a && b && (
            <button
              type="button"
              aria-label={`Compare ${version.files[0].name}`}
              onClick={() => setComparing(true)}
            >
              Compare
            </button>
          )}
        </p>
      </div>
      {isComparing && a && b && (
        <Comparison
          a={{ version: other, thumbnail: a }}
          b={{ version, thumbnail: b }}
          differences={differences}
          onClose={() => setComparing(false)}
        />
      )}
    </div>
  );
}

export function Group({
  group: { section, gain, sets },
  ...ticking
}: Ticking & { group: ReportGroup }) {
  const centre = sets[0]!.versions[0];
  const all = sets.flatMap((set) => set.versions.map((version) => ({ version, set })));
  const [cards, more] = usePaged(all, 8, 'of this group');
  return (
    <article class={section}>
      <h3>
        <bdi>{baseOf(centre.files[0].name)}</bdi>{' '}
        <span class="soft">
          {counted(sets.flatMap(filesIn).length, 'file')}
          {gain > 0 && ` · ${sizeInWords(gain)} to gain`}
        </span>
      </h3>
      <div class="cards">
        {cards.map((card) => (
          <Card {...card} centre={centre} {...ticking} />
        ))}
        {more}
      </div>
    </article>
  );
}
