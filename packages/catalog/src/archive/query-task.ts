/** Reads a file for `catalog.search`, as a task for a pool of `@iscc-kit/batch`. */
import type { Task } from '@iscc-kit/batch';
import { IsccError } from '@iscc-kit/codec';
import type { IdentifyOptions, IsccRecord } from 'iscc-kit';
import { createWarning } from '@iscc-kit/registry';

/** Its options are those of `matchingOptions`. An entry may have been read under either profile, so a document is read under both. */
const queryTask: Task<IdentifyOptions, [IsccRecord, ...IsccRecord[]]> = {
  name: 'query',
  // A CommonJS bundle has no `import.meta`, and gives this task to `serve` itself.
  module: import.meta.url,
  async run(kit, source, given) {
    const isIso = (given.edition ?? 'iso') === 'iso';
    const options = { threads: 1, variants: isIso, ...given };
    const record = await kit.identify(source, options);
    if (!isIso || record.mode !== 'text') return [record];
    const profile = record.profile ? 'default' : 'sdk';
    try {
      return [record, await kit.identify(source, { ...options, profile })];
    } catch (error) {
      if (!(error instanceof IsccError)) throw error;
      const reason = `It is not searched for under the profile ${profile}. ${error.reason}`;
      const warning = createWarning('NOT_IN_PROFILE', reason, {
        remedy: error.remedy,
        option: error.option,
      });
      return [{ ...record, warnings: [...(record.warnings ?? []), warning] }];
    }
  },
};

export default queryTask;
