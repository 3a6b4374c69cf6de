/** A `put` that takes nothing away that a user gave, and tells what it met. */
import { checkOptions, invalidArgument, isObject } from '@iscc-kit/codec/check';
import { emptyDossier, entryIn, toDossier, type Dossier } from './dossier.ts';
import type { Item } from './entry.ts';
import { CATALOG_EDITIONS } from '../match/checks.ts';
import { PLAIN_FIELDS, shownIn } from './given/fields.ts';
import { amended, hasGiven, isRegistered, unclearIn } from './given/given.ts';
import { keepGiven } from './given/keep.ts';
import { isFileName } from './given/title.ts';
import { put, type Many } from './put.ts';
import { dossierAt } from './revise.ts';
import type { Store } from './store-contract.ts';
import { changesProfile } from './sync/rules.ts';

export interface ImportOptions {
  /** Called after the import, for each line that was skipped, met a given title or changed a profile. */
  onNotice?: (notice: { path: string; message: string; isSkipped: boolean }) => void;
}

/** So that the notices of any import fit in memory. */
const MOST_NOTICES = 10_000;

/** A line with no codes, failure or history changes some fields of the entry that is there. */
const isAmendment = (line: object) =>
  !['units', 'iscc', 'error', '@dropped', '@history'].some((key) => key in line);

async function checkLine(store: Store, line: unknown): Promise<Dossier> {
  if (!isObject(line) || typeof line.path !== 'string' || !isAmendment(line))
    return toDossier(line);
  const edition = CATALOG_EDITIONS.find((one) => one === (line.edition ?? 'iso'));
  if (!edition) return toDossier(line);
  const fields = { ...line, path: line.path, edition } as Item;
  // This only checks it. The entry may change before the lock is taken.
  apply(fields, await dossierAt(store, fields));
  return { ...emptyDossier(fields), current: fields };
}

function apply(line: Item, earlier: Dossier): Item {
  if (!isAmendment(line)) return keepGiven(earlier, line);
  const entry = entryIn(earlier);
  if (entry) return amended(entry, line);
  throw invalidArgument('units', 'one or more codes, for a path that has no entry', undefined);
}

const titleOf = ({ given }: Item) => JSON.stringify(given?.name ?? given?.description);

/** Neither a failure nor a bare record is worth more than what a user gave. */
function whySkipped(line: Item, earlier: Dossier): string | undefined {
  const entry = entryIn(earlier);
  if (!entry || isAmendment(line)) return undefined;
  const isBare = () => !hasGiven(line) && !PLAIN_FIELDS.some((field) => field in shownIn(line));
  if (line.error ? !hasGiven(entry) : !(isRegistered(entry) && isBare())) return undefined;
  const kept = isRegistered(entry) ? `registered title ${titleOf(entry)}` : 'given fields';
  return `The line is skipped, to keep the ${kept}. Remove the entry first to replace it.`;
}

function aboutTitle(line: Item, next: Item, { current }: Dossier): string | undefined {
  if (!current || !isRegistered(current)) return undefined;
  const { name, description } = current.given ?? {};
  if (next.given?.name !== name || next.given?.description !== description)
    return `Its registered title ${titleOf(current)} is replaced${current.error ? '' : ', and stays in its history'}.`;
  if (line.error || isAmendment(line)) return undefined;
  const other = unclearIn(line).name;
  if (other === undefined || other === shownIn(next).name || isFileName(other, [line]))
    return undefined;
  return `Its registered title ${titleOf(current)} is kept, as ${JSON.stringify(other)} may only be the file's. To change it, import a line with just the path and the title.`;
}

function aboutProfile(next: Item, { current }: Dossier): string | undefined {
  if (!changesProfile(current, next)) return undefined;
  return `Its profile changes from ${current?.profile ?? 'default'} to ${next.profile ?? 'default'}.`;
}

/** Gives the number of lines that weren't skipped. */
export async function importLines(
  store: Store,
  lines: Many<unknown>,
  options: ImportOptions = {},
): Promise<number> {
  checkOptions(options, ['onNotice']);
  const notices: Parameters<NonNullable<ImportOptions['onNotice']>>[0][] = [];
  let [skipped, untold] = [0, 0];
  function note(path: string, message: string, isSkipped: boolean) {
    if (notices.length < MOST_NOTICES) notices.push({ path, message, isSkipped });
    else untold++;
    skipped += Number(isSkipped);
  }

  const count = await put(store, lines, {
    check: (line) => checkLine(store, line),
    take(line, earlier) {
      const reason = whySkipped(line, earlier);
      if (reason) {
        note(line.path, reason, true);
        return undefined;
      }
      const next = apply(line, earlier);
      const messages = [aboutTitle(line, next, earlier), aboutProfile(next, earlier)];
      if (messages.some(Boolean)) note(line.path, messages.filter(Boolean).join(' '), false);
      return next;
    },
  });
  const last = notices.at(-1);
  if (last && untold > 0)
    last.message += ` So many more lines met a registered title or another profile: ${untold}.`;
  for (const notice of notices) options.onNotice?.(notice);
  return count - skipped;
}
