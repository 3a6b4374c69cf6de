/** The units of one file. Each function gives a code, or a warning that says why not. */
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, messageOf } from '@iscc-kit/codec/check';
import { createWarning, stringsOf } from '@iscc-kit/registry';
import type { Content, EmbeddedMetadata, TextContent } from '@iscc-kit/registry';
import type { UnitGenerators, UnitName, UnitResult, Warning } from '@iscc-kit/registry';
import { RULES } from './editions.ts';
import { missingUnit, titleOf } from './first-party.ts';
import type { FileJob } from './job.ts';

export const leftOut = (warning: Warning): UnitResult => ({ warnings: [warning] });

export function whyNoGenerator(
  { settings: { edition } }: Pick<FileJob, 'settings'>,
  unit: UnitName,
) {
  if (RULES[edition].units.includes(unit)) return missingUnit(unit);
  const reason = `Edition ${edition} has no algorithm for it. Edition iso has.`;
  return createWarning('NOT_IN_EDITION', reason, { subject: titleOf(unit) });
}

/** What a unit needs of a job. There need be no file. */
type UnitJob = Pick<FileJob, 'registry' | 'settings' | 'unitOptions' | 'fallbackName'>;

async function generate<Name extends UnitName>(
  job: UnitJob,
  unit: Name,
  run: (generator: UnitGenerators[Name]) => Promise<UnitResult>,
): Promise<UnitResult> {
  const generator = job.registry.generator(unit, job.settings.edition);
  return generator ? run(generator) : leftOut(whyNoGenerator(job, unit));
}

async function* shownTo(onText: NonNullable<FileJob['settings']['onText']>, content: TextContent) {
  for await (const piece of stringsOf(content)) {
    try {
      if (piece) await onText(piece);
    } catch (cause) {
      // Any other error would be blamed on the plugin that is reading these pieces.
      throw new IsccError('ABORTED', `onText threw: ${messageOf(cause)}`, { cause });
    }
    yield piece;
  }
}

/** `size` is the file's, in bytes. */
export function contentUnit(job: FileJob, content: Content, size = 0): Promise<UnitResult> {
  const { granular, granularBytes = Infinity, onText } = job.settings;
  const isAsked = granular === true || granular === content.mode;
  const isTooLong = content.mode === 'text' && size > granularBytes;
  const options = { ...job.unitOptions, granular: isAsked && !isTooLong };
  const input =
    onText && content.mode === 'text' ? { ...content, text: shownTo(onText, content) } : content;
  // `never`, because the types can't say that each mode's generator gets that mode's content.
  return generate(job, content.mode, (generator) => generator(input as never, options));
}

const NO_NAME = createWarning('NO_NAME', 'The source has neither a title nor a file name.', {
  subject: 'Meta-Code',
  remedy: 'Give it a title',
  option: 'name',
});

const OVERRULED = createWarning(
  'METADATA_SKIPPED',
  "The description is not in the Meta-Code, as the file's embedded meta field takes its place.",
  { remedy: 'To leave that out, give an empty one', option: 'meta' },
);

/** The caller's name, else the file's own title, else the file name. */
export function metaUnit(job: UnitJob, embedded: EmbeddedMetadata = {}): Promise<UnitResult> {
  const { settings } = job;
  const own = RULES[settings.edition].embedsDescription ? embedded : {};
  const description = settings.description ?? own.description;
  const { creators, cleanTitle } = settings;
  const names =
    settings.name === undefined
      ? [embedded.name, job.fallbackName].filter(Boolean)
      : [settings.name];

  return generate(job, 'meta', async (generator) => {
    const tryNames = async (meta: FileJob['settings']['meta']) => {
      let result = leftOut(NO_NAME);
      for (const name of names) {
        if (result.code) break;
        result = await generator(
          { name: name ?? '', description, meta, creators, cleanTitle },
          job.unitOptions,
        );
      }
      if (result.code) return result;
      // The record keeps these, so that it can be given a title later.
      if (settings.name === undefined)
        return { ...result, fields: { description: own.description, meta: own.meta } };
      const error = invalidArgument('name', 'a text with a visible character', settings.name);
      throw IsccError.from(error, { option: 'name' });
    };
    try {
      const result = await tryNames(settings.meta ?? own.meta);
      const isOverruled = settings.description && settings.meta === undefined && own.meta;
      return isOverruled
        ? { ...result, warnings: [...(result.warnings ?? []), OVERRULED] }
        : result;
    } catch (error) {
      const isFilesFault = settings.meta === undefined && own.meta !== undefined;
      if (!(error instanceof IsccError && error.code === 'INVALID_ARGUMENT' && isFilesFault)) {
        throw error;
      }
      const { warnings = [], ...result } = await tryNames(undefined);
      const message = `The file's embedded meta field is left out: ${error.message}`;
      return { ...result, warnings: [...warnings, { code: 'METADATA_SKIPPED', message }] };
    }
  });
}
