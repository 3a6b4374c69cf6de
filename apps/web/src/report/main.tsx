/** The report of `iscc dupes --html`. */
import { render } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, sizeInWords } from '../wording.ts';
import { Basket } from './basket.tsx';
import type { Report } from './data.ts';
import { Listing } from './listing.tsx';
import { filtered, sectionsOf, type Section } from './sections.ts';
import { useDecisions } from './decisions.ts';
import { TickTool } from './tick-tool.tsx';

const report = JSON.parse(document.getElementById('report')!.textContent) as Report;
const SECTIONS = sectionsOf(report);
const SETS = report.groups.flatMap(({ sets }) => sets);

function Summary() {
  const { time, folder, files, gain, groups, skipped, onlyIdentical, previewsLeftOut } = report;
  const when = new Date(time).toLocaleString('en', { dateStyle: 'long', timeStyle: 'short' });
  const none = onlyIdentical ? 'No exact copies were found.' : 'None were found.';
  return (
    <header>
      <h1>Duplicates</h1>
      <p class="gain">
        {groups.length > 0 ? (
          <>
            <b>{sizeInWords(gain)}</b> to gain by removing confirmed copies
          </>
        ) : (
          none
        )}
      </p>
      <p class="soft">
        {counted(groups.length, 'group')} among {counted(files, 'file')}, as they were on {when}.
        Paths start in {folder}. This page changes no file. Tick what may go, and download the list
        (Ctrl+S). “Show list” says how to use it.
      </p>
      {onlyIdentical && (
        <p class="notice">
          Only exact copies were looked for. Run it without --identical to find files with the same
          content or text, and similar ones.
        </p>
      )}
      {skipped && <p class="notice">{skipped}</p>}
      {previewsLeftOut > 0 && (
        <p class="notice">
          To keep this report small, it leaves out {counted(previewsLeftOut, 'preview')}. Search
          fewer folders to see them.
        </p>
      )}
    </header>
  );
}

function tallyOf({ entries, noun, isLeftOut }: Section): string {
  if (isLeftOut) return 'Not looked for';
  const gain = entries.reduce((sum, { group }) => sum + (group?.gain ?? 0), 0);
  return counted(entries.length, noun) + (gain > 0 ? ` · ${sizeInWords(gain)}` : '');
}

/** The section at `current` if a filter leaves anything in it, or else the first in which it does. */
function placeToShow(filter: string, current = 0): number {
  const isFilled = SECTIONS.map((section) => filtered(section, filter).entries.length > 0);
  return isFilled[current] || !isFilled.includes(true) ? current : isFilled.indexOf(true);
}

function App() {
  const { tickCopies, untickAll, isSaved, ...ticking } = useDecisions(report);
  const [filter, setFilter] = useState('');
  const [current, setCurrent] = useState(() => placeToShow(''));
  const sections = useMemo(() => SECTIONS.map((section) => filtered(section, filter)), [filter]);
  const isFiltered = filter.trim() !== '';
  function changeFilter(text: string) {
    setFilter(text);
    setCurrent(placeToShow(text, current));
  }
  return (
    <>
      <Summary />
      <main>
        <nav class="tabs" aria-label="Sections">
          {sections.map((section, at) => (
            <button type="button" aria-pressed={at === current} onClick={() => setCurrent(at)}>
              <b>{section.title}</b>
              <span class="soft">{tallyOf(section)}</span>
            </button>
          ))}
        </nav>
        <div class="controls tools">
          <input
            type="search"
            placeholder="Filter by name or folder"
            aria-label="Filter by name or folder"
            onInput={(event) => changeFilter(event.currentTarget.value)}
          />
          <TickTool
            sections={sections}
            current={current}
            isFiltered={isFiltered}
            onTick={tickCopies}
          />
        </div>
        <Listing
          key={`${current} ${filter}`}
          section={sections[current]!}
          isFiltered={isFiltered}
          {...ticking}
        />
      </main>
      <Basket sets={SETS} isSaved={isSaved} onUntickAll={untickAll} {...ticking} />
    </>
  );
}

// Preact would take over the body's own elements.
document.body.replaceChildren();
render(<App />, document.body);
