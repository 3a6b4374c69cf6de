/** The files on the page that a pasted code may belong to. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import { matchOf, type CodeMatch } from '../pasted-code.ts';
import { inputOf, isBusy, isRead, type ReadItem, type PageState } from '../page-state.ts';
import { counted } from '../wording.ts';
import type { PageEdition } from '../work/messages.ts';
import { submit } from '../work/pool.ts';
import { usePaged } from './paged.tsx';
import { Stamp } from './preview.tsx';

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
  const alike = matches.filter(({ rank }) => rank < 1).length;
  if (alike > 0) return `${alike} of ${files} may be alike`;
  return matches.length > 0 ? `Only titles match among ${files}` : `No match among ${files}`;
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
  const outcomes = items.flatMap((item) => {
    const units = unitsOf(item, edition);
    if (units && !known.has(units)) known.set(units, matchOf(pasted, units));
    return units ? { item, match: known.get(units)! } : [];
  });
  const matches = outcomes.flatMap(({ item, match }) =>
    typeof match === 'string' ? [] : { item, ...match },
  );
  const [shown, more] = usePaged(
    matches.toSorted((a, b) => a.rank - b.rank),
    5,
    'matches',
  );
  const coming = items.length - outcomes.length + page.items.filter(isBusy).length;
  const compared = outcomes.filter(({ match }) => match !== 'incomparable').length;
  const skipped = page.items.length - coming - compared;

  if (page.items.length === 0)
    return <p class="hint">Add files to see which of them this code may belong to.</p>;
  return (
    <div class="matches">
      <p class="tally" role="status">
        {coming > 0 ? `Reading ${counted(coming, 'file')}…` : tallyOf(matches, compared)}
      </p>
      <ul>
        {shown.map(({ item, words, reason }) => (
          <li key={item.id} class="member">
            <Stamp item={item} />
            <p>
              <strong>{item.path}</strong>{' '}
              <span class="hint">
                {words}. {reason}
              </span>
            </p>
          </li>
        ))}
      </ul>
      {more}
      <p class="hint">
        {matches.length > 0 &&
          'A code can’t tell a copy from a look-alike. To be sure, add the file that it came from.'}
        {skipped > 0 &&
          ` Not compared, for want of a unit in common with it: ${counted(skipped, 'file')}.`}
      </p>
    </div>
  );
}
