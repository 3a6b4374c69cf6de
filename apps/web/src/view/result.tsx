/** What a file's card shows once the file is read. */
import type { IsccRecord } from 'iscc-kit';
import { useEffect, useMemo } from 'preact/hooks';
import type { Item, Shelf, Status } from '../shelf.ts';
import { capitalised, visitorsRecord } from '../wording.ts';
import type { Reading } from '../work/messages.ts';
import { CodeLine, Units } from './code.tsx';

function Thumbnail({ image, name }: { image: Blob; name: string }) {
  const address = useMemo(() => URL.createObjectURL(image), [image]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img class="preview" src={address} alt={`Preview of ${name}`} />;
}

function Preview({ reading: { thumbnail, passages }, name }: { reading: Reading; name: string }) {
  if (thumbnail) return <Thumbnail image={thumbnail} name={name} />;
  if (!passages) return <p class="preview none">No preview</p>;
  const start = passages.slice(0, 2).map(({ text }) => text);
  return (
    <p class="preview text" dir="auto">
      {start.join('').slice(0, 600)}
    </p>
  );
}

function Facts({ record }: { record: IsccRecord }) {
  const facts = {
    Type: record.mediatype ?? 'Unknown',
    Pixels: record.width && `${record.width} × ${record.height}`,
    Characters: record.characters?.toLocaleString('en'),
    Creator: record.creator,
    Description: record.description,
  };
  return (
    <dl class="facts">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function download(record: IsccRecord, name: string) {
  const json = new Blob([`${JSON.stringify(record, null, 2)}\n`], { type: 'application/json' });
  const href = URL.createObjectURL(json);
  Object.assign(document.createElement('a'), { href, download: `${name}.iscc.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Result(props: { shelf: Shelf; item: Item; status: Status & { is: 'done' } }) {
  const { shelf, item, status } = props;
  const { reading, titleError } = status;
  const record = visitorsRecord(status.record);
  const ownTitle = reading.record.name ?? reading.record.title ?? '';
  const warnings = record.warnings?.filter(({ code }) => !reading.damage || code !== 'NO_CONTENT');
  return (
    <>
      {reading.damage && (
        <p class="notice error">
          <strong>Content not read: bytes only.</strong> {capitalised(reading.damage)} The Data-Code
          and the Instance-Code below still hold.
        </p>
      )}
      {warnings?.map(({ message }) => (
        <p class="notice">
          <strong>Note.</strong> {message}
        </p>
      ))}
      {record.iscc && <CodeLine code={record.iscc} />}
      <div class="result">
        <div class="about">
          <Preview reading={reading} name={item.file.name} />
          <Facts record={record} />
          <button type="button" onClick={() => download(record, item.file.name)}>
            Download JSON
          </button>
        </div>
        <div>
          <label for={`title-${item.id}`}>Title</label>
          <input
            id={`title-${item.id}`}
            value={item.title ?? ownTitle}
            placeholder={ownTitle}
            dir="auto"
            autocomplete="off"
            aria-invalid={Boolean(titleError)}
            aria-describedby={`title-hint-${item.id}`}
            onInput={(event) => shelf.setTitle(item, event.currentTarget.value)}
          />

          <p
            id={`title-hint-${item.id}`}
            class={titleError ? 'hint wrong' : 'hint'}
            aria-live="polite"
          >
            {titleError ?? 'The Meta-Code follows as you type. Empty it for the file’s own title.'}
          </p>
          <Units codes={record.units} />
        </div>
      </div>
    </>
  );
}
