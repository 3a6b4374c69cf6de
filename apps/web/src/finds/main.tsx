/** The report of `iscc catalog search --html`. It has no script, so that any viewer shows it. */
import { renderToString } from 'preact-render-to-string';
import { counted } from '../wording.ts';
import type { Finds, Use } from './data.ts';
import { SideView } from './side.tsx';

function UseView({ how, isWhole, places, notes, work, use }: Use) {
  return (
    <li>
      <h3>{[isWhole ? `The whole work: ${how}` : `A piece of it: ${how}`, ...notes].join(', ')}</h3>
      <div class="pair">
        <SideView label="Work" side={work} places={places.map(({ inWork }) => inWork)} />
        <SideView label="Found in" side={use} places={places.map(({ inQuery }) => inQuery)} />
      </div>
    </li>
  );
}

function Work({ uses }: { uses: readonly Use[] }) {
  const { title, creator, license, work } = uses[0]!;
  return (
    <section class="card">
      <h2 dir="auto">{title ?? work.name}</h2>
      <p class="hint">
        {[creator && `By ${creator}`, license && `Licence: ${license}`].filter(Boolean).join(' · ')}
      </p>
      <ul>
        {uses.map((use) => (
          <UseView {...use} />
        ))}
      </ul>
    </section>
  );
}

function Report({ day, uses, withoutPreviews, pastLimit, unmatched, unsearched }: Finds) {
  const byWork = new Map<string, Use[]>();
  for (const use of uses)
    if (!byWork.get(use.work.name)?.push(use)) byWork.set(use.work.name, [use]);
  const files = new Set(uses.map(({ use }) => use.name)).size;
  return (
    <body>
      <header>
        <h1>
          {uses.length > 0
            ? `${counted(byWork.size, 'work')} found in ${counted(files, 'file')}`
            : 'No work found'}
        </h1>
        <p class="hint">
          Searched on {day}. A match is by fingerprints, so look at each before you act on it.
        </p>
        {unsearched.length > 0 && (
          <p class="notice">
            <a href="#unsearched">{counted(unsearched.length, 'file')}</a> could not be searched in
            full.
          </p>
        )}
        {pastLimit > 0 && <p class="notice">Further matches that are not shown: {pastLimit}.</p>}
        {withoutPreviews > 0 && (
          <p class="notice">
            Matches that have no preview, to keep this file small: {withoutPreviews}.
          </p>
        )}
      </header>
      <main>
        {[...byWork.values()].map((some) => (
          <Work uses={some} />
        ))}
        {unmatched.length > 0 && (
          <section class="card">
            <h2>No match</h2>
            <ul>
              {unmatched.map((name) => (
                <li>
                  <code>{name}</code>
                </li>
              ))}
            </ul>
          </section>
        )}
        {unsearched.length > 0 && (
          <section class="card" id="unsearched">
            <h2>Not read, or not searched in full</h2>
            <ul>
              {unsearched.map(({ name, reason }) => (
                <li>
                  <code>{name}</code> <span class="hint">{reason}</span>
                </li>
              ))}
            </ul>
          </section>
        )}
      </main>
    </body>
  );
}

export const renderFinds = (finds: Finds) => renderToString(<Report {...finds} />);
