import { IsccError } from '@iscc-kit/codec';
import { checkOptions, invalidArgument, messageOf } from '@iscc-kit/codec/check';
import { createRegistry, type Extractor } from '@iscc-kit/registry';
import { checkConcurrency, checkDeclarations, checkForeignFiles, SAMPLE_CHECKS } from './checks.ts';
import { checkSamples, type Sample } from './sample.ts';
import { read, type Result } from './trial.ts';

/**
 * Tries an extractor on the samples, on damaged copies of them and on files of other types. Rejects
 * with an `IsccError` that has a line for each failed check. One run may take `seconds`, 30 by default.
 */
export async function checkExtractor(
  extractor: Extractor,
  samples: readonly Sample[],
  options: { readonly seconds?: number } = {},
): Promise<void> {
  checkSamples(samples);
  checkOptions(options, ['seconds']);
  const { seconds = 30 } = options;
  if (!(seconds > 0)) throw invalidArgument('seconds', 'a positive number', seconds);
  const bench = { registry: createRegistry([extractor]), seconds };
  if (extractor.kind !== 'extractor') throw invalidArgument('kind', '"extractor"', extractor.kind);

  const problems: string[] = [];
  const attempt = <T>(label: string, check: Promise<T>) =>
    check.catch((error: unknown) => void problems.push(`- ${label}: ${messageOf(error)}`));

  await attempt('contract', checkDeclarations(bench, extractor));
  await attempt('foreign files', checkForeignFiles(bench, extractor));
  const results = new Map<Sample, Result>();
  for (const sample of samples) {
    const first = await attempt(`reading of ${sample.name}`, read(bench, sample));
    if (!first) continue;
    results.set(sample, first);
    for (const [title, check] of Object.entries(SAMPLE_CHECKS)) {
      await attempt(`${title} of ${sample.name}`, check(bench, sample, first));
    }
  }
  await attempt('concurrency', checkConcurrency(bench, results));

  if (problems.length > 0) {
    const message = [`The extractor ${extractor.name} fails these checks:`, ...problems].join('\n');
    throw new IsccError('PLUGIN_FAILED', message);
  }
}
