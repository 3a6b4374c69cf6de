import { createInterface } from 'node:readline';
import { realPath } from '@iscc-kit/batch/internal/paths';
import { entryFor, needsAnswer, type Item, type Match } from '@iscc-kit/catalog';
import { readSettingsOf } from 'iscc-kit';
import { DESCRIPTIVE_FIELDS, type DescriptiveFields } from '@iscc-kit/registry';
import { withoutPassages } from '@iscc-kit/prints';
import { refuseStdin } from '../arguments.ts';
import type { MatchFlags } from '../matching.ts';
import { withPool } from '../pool.ts';
import { fail, inform, print, printable, printJson, warn } from '../terminal.ts';
import type { Work } from './open.ts';
import { run } from '../io.ts';

export interface RegisterFlags extends MatchFlags, DescriptiveFields {
  name?: string;
  title?: string;
  description?: string;
  extra?: string;
  creator?: string;
  sameWork?: boolean;
  from?: string;
}

/** The fields that the flags give. */
export function givenBy(flags: RegisterFlags) {
  const { name = flags.title, description = flags.extra, creator } = flags;
  const fields = [
    ...Object.entries({ name, description, creator }),
    ...DESCRIPTIVE_FIELDS.map((field) => [field, flags[field]]),
  ];
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as NonNullable<
    Item['given']
  >;
}

type Answer = { sameWork: true } | { extra: string };

const isEqual = ({ distances }: Match) => distances.meta?.distance === 0;

function describeCollision(match: Match): string {
  const { path, name, title, description, extra } = match.entry;
  const { distance, bits } = match.distances.meta ?? {};
  const likeness = isEqual(match) ? 'equal' : `near (${distance}/${bits} bits differ)`;
  const work = [name ?? title, description ?? extra].filter(Boolean).map((text) => `"${text}"`);
  return printable(`  ${likeness}  ${work.join(', ')}  ${path}`);
}

/** Titles that are near stop nothing, but may show a work that is registered twice. */
export function tellNear(name: string, [nearest, ...others]: readonly Match[]): void {
  const more = others.length > 0 ? `, and ${others.length} more` : '';
  if (nearest) inform(`${name}: Its title is ${describeCollision(nearest).trim()}${more}`);
}

/** Undefined if the user gives up. The extra is only ever what the user types. */
async function ask(): Promise<Answer | undefined> {
  const terminal = createInterface({ input: run.io.stdin, output: run.io.stderr });
  const lines = terminal[Symbol.asyncIterator]();
  const question = async (prompt: string) => {
    terminal.setPrompt(prompt);
    terminal.prompt();
    const line = await lines.next();
    return line.done ? '' : line.value.trim();
  };
  try {
    const choice = await question('Is this the same work? [y]es, [n]o, or Enter to stop: ');
    if (/^y(?:es)?$/i.test(choice)) return { sameWork: true };
    const extra =
      /^no?$/i.test(choice) &&
      (await question('A short extra that tells it apart, such as a year: '));
    return extra ? { extra } : undefined;
  } finally {
    terminal.close();
  }
}

export async function show(
  item: Item,
  registered: boolean,
  collisions: Match[],
  json?: boolean,
): Promise<void> {
  if (json) {
    const others = collisions.map(({ entry, distances }) => ({
      ...withoutPassages(entry),
      distances,
    }));
    return printJson({
      ...withoutPassages(item),
      status: registered ? 'registered' : 'collision',
      collisions: others,
    });
  }
  if (registered)
    return print(`registered  ${item.error ? '' : item.iscc}  ${printable(item.path)}`);
  return print(
    ['Its Meta-Code collides with these:', ...collisions.map(describeCollision)].join('\n'),
  );
}

export const register: Work<RegisterFlags> = {
  creates: true,
  async run(catalog, [argument = ''], flags) {
    refuseStdin([argument]);
    const path = realPath(argument);
    const given = givenBy(flags);
    const sameWork = new Set<string>();
    const canAsk = run.io.stdin.isTTY && run.io.stdout.isTTY && !flags.json;

    for (;;) {
      const item = await withPool(flags, (pool) =>
        entryFor(catalog, { path, given }, { ...readSettingsOf(flags), pool }),
      );
      // The v1 specification asks about a near title too, unless an extra has been given to tell them apart.
      const asksAboutAll = item.edition === 'v1' && !item.given?.description;
      const isSettled = (match: Match) =>
        Boolean(flags.sameWork) ||
        sameWork.has(match.entry.path) ||
        !(asksAboutAll || needsAnswer(match, item));
      warn(path, item.warnings);
      const { registered, collisions } = await catalog.register(item, { isSettled });
      const stored = registered ? await catalog.get(path, item.edition) : undefined;
      await show(stored ?? item, registered, collisions, flags.json);
      if (registered) return flags.json ? undefined : tellNear(argument, collisions);

      const answer = canAsk ? await ask() : undefined;
      if (!answer) {
        return fail(
          `${argument}: Not registered, as its Meta-Code collides. Answer with --same-work or --extra TEXT.`,
        );
      }
      if ('extra' in answer) given.description = answer.extra;
      else for (const { entry } of collisions) sameWork.add(entry.path);
    }
  },
};
