import {
  describeCode,
  EDITIONS,
  explain,
  findCode,
  isFeatureless,
  parse,
  whyFeatureless,
} from '@iscc-kit/codec';
import type { Code, Edition } from '@iscc-kit/codec';
import { Option, type Command } from 'commander';
import { examples, jsonFlag } from '../flags.ts';
import { paint, print, printJson } from '../terminal.ts';

function detailsOf(code: Code) {
  const { mainType, subType, version, partial, bits, body } = code;
  const canBeFeatureless = mainType === 'CONTENT' && ['IMAGE', 'AUDIO', 'VIDEO'].includes(subType);
  return {
    iscc: code.toString(),
    ...describeCode(code),
    readable: explain(code),
    mainType,
    subType,
    version,
    bits,
    body: Buffer.from(body).toString('hex'),
    ...(partial && { partial }),
    ...(canBeFeatureless && { featureless: isFeatureless(code) }),
  };
}

function linesOf(unit: ReturnType<typeof detailsOf>): string[] {
  return [
    '',
    `${paint('bold', unit.name)}  ${unit.iscc}`,
    `  ${unit.readable}`,
    `  ${unit.purpose}`,
    ...(unit.partial ? ['  It is that of an extract of the work (partial content flag).'] : []),
    ...(unit.featureless ? [`  ${whyFeatureless(unit.iscc)}`] : []),
  ];
}

async function explainCode(words: string[], flags: { edition?: Edition; json?: boolean }) {
  const text = words.join(' ');
  const found = findCode(text);
  // The parser says of a code that is cut off how much it lacks.
  const code = parse(found && !found.isCut ? found.text : text, { edition: flags.edition });
  const { edition } = code;
  const whole = detailsOf(code);
  const units = code.units.map(detailsOf);
  if (flags.json) return printJson({ edition, ...whole, units });
  const size = units.length > 1 ? `${units.length} units` : `${whole.bits} bits`;
  const readable = units.length > 1 && edition === 'iso' ? [whole.readable] : [];
  const head = [whole.iscc, ...readable, `Edition ${edition}, ${size}`];
  return print([...head, ...units.flatMap(linesOf)].join('\n'));
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('show what a code of any edition holds')
    .argument('<code...>', 'a code, as it was pasted')
    .addOption(new Option('--edition <edition>', 'accept only this edition').choices(EDITIONS))
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples({
        'iscc explain ISCC:EAASKDNZNYGUUF5A': 'a Text-Code',
        'iscc explain CCDFPFc87MhdT-CTWAGYJ9HZGj1': 'two v1 components',
      }),
    )
    .action(explainCode);
}
