/** The units of one file. Each function gives a code, or a warning that says why not. */
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument } from '@iscc-kit/codec/check';
import type { Content, EmbeddedMetadata } from '@iscc-kit/registry';
import type { UnitGenerators, UnitName, UnitResult, Warning } from '@iscc-kit/registry';
import { RULES } from './editions.ts';
import { missingUnit, titleOf } from './first-party.ts';
import type { Job } from './job.ts';

export const leftOut = (warning: Warning): UnitResult => ({ warnings: [warning] });

export function whyNoGenerator({ settings: { edition } }: Pick<Job, 'settings'>, unit: UnitName) {
  if (RULES[edition].units.includes(unit)) return missingUnit(unit);
  const message = `No ${titleOf(unit)}: edition ${edition} has no algorithm for it. Edition iso has.`;
  return { code: 'NOT_IN_EDITION', message } satisfies Warning;
}

async function generate<Name extends UnitName>(
  job: Job,
  unit: Name,
  run: (generator: UnitGenerators[Name]) => Promise<UnitResult>,
): Promise<UnitResult> {
  const generator = job.registry.generator(unit, job.settings.edition);
  return generator ? run(generator) : leftOut(whyNoGenerator(job, unit));
}

export function contentUnit(job: Job, content: Content): Promise<UnitResult> {
  // `never`, because the types can't say that each mode's generator gets that mode's content.
  return generate(job, content.mode, (generator) => generator(content as never, job.unitOptions));
}

const NO_NAME: Warning = {
  code: 'NO_NAME',
  message: 'No Meta-Code: the source has neither a title nor a file name. Give it a name.',
};

const OVERRULED: Warning = {
  code: 'METADATA_SKIPPED',
  message:
    "The description is not in the Meta-Code, as the file's embedded meta field takes its place. Give an empty meta to leave that out.",
};

/** The caller's name, else the file's own title, else the file name. */
export function metaUnit(job: Job, embedded: EmbeddedMetadata = {}): Promise<UnitResult> {
  const { settings } = job;
  const own = RULES[settings.edition].embedsDescription ? embedded : {};
  const description = settings.description ?? own.description;
  const { creators, cleanTitle } = settings;
  const names =
    settings.name === undefined
      ? [embedded.name, job.fallbackName].filter(Boolean)
      : [settings.name];

  return generate(job, 'meta', async (generator) => {
    const tryNames = async (meta: Job['settings']['meta']) => {
      let result = leftOut(NO_NAME);
      for (const name of names) {
        if (result.code) break;
        result = await generator(
          { name: name ?? '', description, meta, creators, cleanTitle },
          job.unitOptions,
        );
      }
      if (result.code || settings.name === undefined) return result;
      throw invalidArgument('name', 'a text with a visible character', settings.name);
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
