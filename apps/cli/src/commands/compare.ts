import { compare, decompose, describeCode, EDITIONS } from '@iscc-kit/codec';
import type { Comparison, Edition, UnitComparison } from '@iscc-kit/codec';
import type { Advantage, Look } from '@iscc-kit/look';
import { Option, type Command } from 'commander';
import { readSettingsOf } from 'iscc-kit';
import { resultOf } from '../batch.ts';
import { examples, jsonFlag, readFlags, type ReadFlags } from '../flags.ts';
import { loadKit } from '../kit.ts';
import { codeIn, joinGroups } from '../subject.ts';
import { paint, print, printable, printJson, UsageError } from '../terminal.ts';
import { checkStdinOnce } from '../arguments.ts';

interface Flags extends ReadFlags {
  edition?: Edition;
  json?: boolean;
}

async function unitsOfFile(path: string, edition: Edition, flags: Flags): Promise<string[]> {
  const options = { ...readSettingsOf(flags), edition, bits: edition === 'iso' ? 256 : 64 };
  const { plugin } = flags;
  const batch = { kit: await loadKit(plugin), method: 'identify', options, plugin } as const;
  return (await resultOf(batch, path)).units;
}

const WORDS = {
  equal: ['green', 'equal'],
  near: ['green', 'nearly the same'],
  similar: ['yellow', 'similar'],
  different: ['red', 'different'],
  unknown: ['yellow', 'featureless, so the distance says nothing'],
} as const;

function linesOf({ a, bits, distance, differing = [], likeness }: UnitComparison): string[] {
  const [colour, words] = WORDS[likeness];
  const measure = distance === undefined ? '' : `: ${distance} of ${bits} bits differ`;
  const marks = Array.from({ length: bits }, (_, bit) => (differing.includes(bit) ? 'x' : '.'));
  const rows = distance ? (marks.join('').match(/.{1,64}/g) ?? []) : [];
  return [
    `${describeCode(a).name.padEnd(14)} ${paint(colour, words)}${measure}`,
    ...rows.map((row) => `${''.padEnd(14)} ${row}`),
  ];
}

function describe({
  units,
  unpaired,
  meaning,
  differences = [],
  advantages,
}: Comparison & Partial<Look>): string {
  const alone = (side: string, codes: string[]) =>
    codes.map(
      (code) => `${describeCode(code).name.padEnd(14)} not compared: only the ${side} has one`,
    );
  const has = (side: string, own: readonly Advantage[] = []) =>
    own.length > 0
      ? [`  The ${side} has ${printable(own.map(({ summary }) => summary).join(', '))}`]
      : [];
  return [
    ...units.flatMap(linesOf),
    ...alone('first', unpaired.a),
    ...alone('second', unpaired.b),
    '',
    `Verdict: ${paint('bold', meaning)}`,
    ...new Set(differences.map(({ summary }) => `  ${printable(summary)}`)),
    ...has('first', advantages?.a),
    ...has('second', advantages?.b),
  ].join('\n');
}

async function compareTwo(words: string[], flags: Flags): Promise<void> {
  const subjects = joinGroups(words);
  if (subjects.length !== 2) throw new UsageError('compare takes two files or codes.');
  checkStdinOnce(subjects);
  const codes = subjects.map(codeIn);
  const edition = flags.edition ?? codes.find(Boolean)?.edition ?? 'iso';
  let comparison: Comparison;
  if (codes.some(Boolean)) {
    const [a = [], b = []] = await Promise.all(
      // From the text, which may have more bits of each unit than its composite.
      subjects.map(async (one, at) =>
        codes[at] ? decompose(codes[at].text) : unitsOfFile(one, edition, flags),
      ),
    );
    comparison = compare(a, b);
  } else {
    comparison = await (await import('../look.ts')).lookAt(subjects, { ...flags, edition });
  }
  if (flags.json) await printJson({ a: subjects[0], b: subjects[1], ...comparison });
  else await print(describe(comparison));
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('compare two files or codes, and show what differs')
    .usage('[options] <a> <b>')
    .argument('<subjects...>', 'two files or codes')
    .addOption(
      new Option('--edition <edition>', 'for files: that of the code, else iso').choices(EDITIONS),
    )
    .addHelpText(
      'after',
      examples({
        'iscc compare report.docx report.pdf': 'two files',
        'iscc compare notes.txt ISCC:EAASKDNZNYGUUF5A': 'a file and a code',
      }),
    )
    .action(compareTwo);
  for (const flag of [...readFlags(), jsonFlag()]) command.addOption(flag);
}
