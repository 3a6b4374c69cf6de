/** What a file's card shows once the file is read. */
import type { IsccRecord } from 'iscc-kit';
import type { Item, PageState, Status } from '../page-state.ts';
import { capitalised } from '../wording.ts';
import { CodeLine, Units } from './code.tsx';
import { PreviewOf } from './preview.tsx';
import { visitorsRecord } from '../problems.ts';
import { download } from '../download.ts';
import { typeName } from '../type-names.ts';
import { Parts } from './parts.tsx';

function Facts({ record }: { record: IsccRecord }) {
  const facts = {
    Type: record.mediatype ? typeName(record.mediatype) : 'Unknown',
    Pixels: record.width && `${record.width} × ${record.height}`,
    Seconds: record.duration?.toLocaleString('en'),
    Characters: record.characters?.toLocaleString('en'),
    Creator: record.creator,
    Description: record.description,
    Rights: record.rights,
    Licence: record.license ?? record.stated?.license,
    'Licence from': record.acquire ?? record.stated?.acquire,
    Credit: record.credit,
    Keywords: record.keywords,
    Identifier: record.identifier,
    Language: record.language,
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

const mayHaveParts = ({ mode, mediatype, warnings = [] }: IsccRecord) =>
  (mode === 'text' && mediatype !== 'text/plain') ||
  warnings.some(({ code }) => code === 'ARCHIVE');

function downloadRecord(record: IsccRecord, name: string) {
  const json = new Blob([`${JSON.stringify(record, null, 2)}\n`], { type: 'application/json' });
  download(json, `${name}.iscc.json`);
}

export function Result(props: { page: PageState; item: Item; status: Status & { is: 'done' } }) {
  const { page, item, status } = props;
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
      {reading.isWorthRetrying && (
        <p>
          <button type="button" onClick={() => page.start(item)}>
            Try again
          </button>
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
          <PreviewOf preview={reading} name={item.path} />
          <Facts record={record} />
          <button type="button" onClick={() => downloadRecord(record, item.file.name)}>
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
            onInput={(event) => page.setTitle(item, event.currentTarget.value)}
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
      {mayHaveParts(record) && <Parts page={page} item={item} />}
    </>
  );
}
