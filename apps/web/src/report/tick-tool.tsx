/** The button that ticks many copies, and the choice of where. */
import { useMemo, useState } from 'preact/hooks';
import type { ReportFile, ReportGroup } from './data.ts';
import type { Section } from './sections.ts';
import { filesIn } from './ticks.ts';

const [EVERYWHERE, SECTION] = ['everywhere', 'section'];

const groupsIn = (sections: readonly Section[]) =>
  sections.flatMap(({ entries }) => entries).flatMap(({ group }) => group ?? []);

/** Each with its separator at the end, so that none is the start of its neighbour's name. */
function foldersOfCopies(groups: readonly ReportGroup[]): string[] {
  const folders = new Set<string>();
  for (const { role, name } of groups.flatMap(({ sets }) => sets).flatMap(filesIn))
    if (role === 'copy')
      for (const { index } of name.matchAll(/[/\\]/g)) folders.add(name.slice(0, index + 1));
  return [...folders].sort();
}

export function TickTool(props: {
  /** As the filter leaves them. */
  sections: readonly Section[];
  current: number;
  isFiltered: boolean;
  onTick: (groups: readonly ReportGroup[], isMeant: (file: ReportFile) => boolean) => void;
}) {
  const { sections, current, isFiltered, onTick } = props;
  const [scope, setScope] = useState(EVERYWHERE);
  const isFolder = scope !== EVERYWHERE && scope !== SECTION;
  const folders = useMemo(() => foldersOfCopies(groupsIn(sections)), [sections]);
  const tick = () =>
    onTick(
      groupsIn(scope === SECTION ? [sections[current]!] : sections),
      ({ name }) => !isFolder || name.startsWith(scope),
    );
  const label = scope === EVERYWHERE ? 'Tick all confirmed copies' : 'Tick confirmed copies there';
  return (
    <>
      <select
        aria-label="Where to tick"
        value={scope}
        onChange={({ currentTarget }) => setScope(currentTarget.value)}
      >
        <option value={EVERYWHERE}>Everywhere</option>
        <option value={SECTION}>In this section</option>
        {[...new Set(isFolder ? [...folders, scope] : folders)].map((folder) => (
          <option key={folder} value={folder}>
            In {folder}
          </option>
        ))}
      </select>
      <button type="button" class="primary" onClick={tick}>
        {isFiltered ? 'Tick confirmed copies in matching groups' : label}
      </button>
    </>
  );
}
