/** The files on the page that a pasted code may belong to. */
import { partPath } from 'iscc-kit';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { matchOf, type CodeMatch } from '../pasted-code.ts';
import {
  inputOf,
  isBusy,
  isContentRead,
  isRead,
  type Item,
  type ReadItem,
  type PageState,
} from '../page-state.ts';
import { counted } from '../wording.ts';
import type { PageEdition } from '../work/messages.ts';
import { submit } from '../work/pool.ts';
import { usePaged } from './paged.tsx';
import { StampOf } from './preview.tsx';

/** The units of files that were read again for a code of another edition. A failed reading has none. */
const OTHER_UNITS = { iso: new WeakMap<File, string[]>(), v1: new WeakMap<File, string[]>() };

const unitsOf = ({ file, status: { record } }: ReadItem, edition: PageEdition) =>
  record.edition === edition ? record.units : OTHER_UNITS[edition].get(file);

/** Editions can't be converted, so it reads the files that lack units of this one, one at a time. */
function useOtherUnits(items: readonly ReadItem[], edition: PageEdition) {
  const [, redraw] = useState({});
  const next = items.find((item) => !unitsOf(item, edition));
  useEffect(
    () =>
      next &&
      submit({ task: 'read', input: inputOf(next), edition }, (report) => {
        if ('step' in report) return;
        OTHER_UNITS[edition].set(next.file, 'result' in report ? report.result.record.units : []);
        redraw({});
      }),
    [next, edition],
  );
}

function tallyOf(matches: readonly CodeMatch[], compared: number): string {
  if (compared === 0) return 'No file could be compared';
  const files = counted(compared, 'file');
  const same = matches.filter(({ rank }) => rank < 0).length;
  if (same > 0) return `${same} of ${files} ${same === 1 ? 'is' : 'are'} this very file`;
  const alike = matches.filter(({ rank }) => rank < 1).length;
  if (alike > 0) return `${alike} of ${files} may be alike`;
  return matches.length > 0 ? `Only titles match among ${files}` : `No match among ${files}`;
}

/** The names of a file or its parts, where the content wasn't read. */
function unreadIn(item: Item): string[] {
  if (isBusy(item) || item.file.size === 0) return [];
  const { parts = [], problem } = item.inside ?? {};
  const isWhole = parts.length > 0 ? !problem : isRead(item) && isContentRead(item.status.reading);
  const unread = parts.filter(({ record }) => !record || !isContentRead({ record }));
  return [...(isWhole ? [] : [item.path]), ...unread.map(({ part }) => partPath(item.path, part))];
}

function Unread({ names }: { names: readonly string[] }) {
  const [shown, more] = usePaged(names, 5, 'unread files');
  return (
    <>
      <p class="notice">
        The content of {counted(names.length, 'file')} was not read, so the work may still be there:{' '}
        {shown.join(', ')}
      </p>
      {more}
    </>
  );
}

export function CodeMatches({
  page,
  pasted,
  edition,
}: {
  page: PageState;
  pasted: readonly string[];
  edition: PageEdition;
}) {
  const items = page.items.filter(isRead);
  useOtherUnits(items, edition);
  const known = useMemo(() => new WeakMap<string[], ReturnType<typeof matchOf>>(), [pasted]);
  const outcomeOf = (units: string[]) => {
    if (!known.has(units)) known.set(units, matchOf(pasted, units));
    return known.get(units)!;
  };
  const ready = items.filter((item) => unitsOf(item, edition));
  const outcomes = ready.flatMap((item) => [
    {
      name: item.path,
      thumbnail: item.status.reading.thumbnail,
      match: outcomeOf(unitsOf(item, edition)!),
    },
    ...(item.inside?.parts ?? []).map(({ part, thumbnail, record }) => ({
      name: partPath(item.path, part),
      thumbnail,
      match: record ? outcomeOf(record.units) : ('incomparable' as const),
    })),
  ]);
  const matches = outcomes.flatMap(({ match, ...one }) =>
    typeof match === 'string' ? [] : { ...one, ...match },
  );
  const [shown, more] = usePaged(
    matches.toSorted((a, b) => a.rank - b.rank),
    5,
    'matches',
  );
  const coming = items.length - ready.length + page.items.filter(isBusy).length;
  const compared = outcomes.filter(({ match }) => match !== 'incomparable').length;
  const skipped = outcomes.length - compared;
  const isFound = matches.some(({ rank }) => rank < 0);
  const unread = isFound ? [] : page.items.flatMap(unreadIn);

  if (page.items.length === 0)
    return <p class="hint">Add files to see which of them this code may belong to.</p>;
  return (
    <div class="matches">
      <p class="tally" role="status">
        {coming > 0 ? `Reading ${counted(coming, 'file')}…` : tallyOf(matches, compared)}
      </p>
      <ul>
        {shown.map(({ name, thumbnail, words, reason }) => (
          <li key={name} class="member">
            <StampOf name={name} thumbnail={thumbnail} />
            <p>
              <strong>{name}</strong>{' '}
              <span class="hint">
                {words}. {reason}
              </span>
            </p>
          </li>
        ))}
      </ul>
      {more}
      {unread.length > 0 && <Unread names={unread} />}
      <p class="hint">
        {matches.length > 0 &&
          !isFound &&
          'A code can’t tell a copy from a look-alike. To be sure, add the file that it came from.'}
        {skipped > 0 &&
          ` Not compared, for want of a unit in common with it: ${counted(skipped, 'file')}.`}
      </p>
    </div>
  );
}
