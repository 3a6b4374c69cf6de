/**
 * npm run evaluate -- [--tune] [--cached] [TYPE…]
 *
 * Reports on the held-out half of the works. `--tune` shows the other half, with its distances.
 * `--cached` takes the codes or the files of the last run, for trying thresholds.
 */
import { parseArgs } from 'node:util';
import { reportOnClips } from './clips.js';
import { reportOnDecoders } from './decoders.js';
import { reportOnExcerpts, reportOnRegions } from './finds/measure.js';
import { reportOnFolders } from './folders/measure.js';
import { reportOnProfiles } from './profiles.js';
import { reportOnRecordingCopies } from './recording-copies.js';
import { report } from './report.js';
import { isHeldOut } from './score.js';
import { spread } from './spread.js';
import { samplesOf, SUITES } from './suites/index.js';

const { values, positionals } = parseArgs({
  options: { tune: { type: 'boolean', default: false }, cached: { type: 'boolean' } },
  allowPositionals: true,
});

const OWN_REPORTS = {
  folders: reportOnFolders,
  regions: reportOnRegions,
  excerpts: reportOnExcerpts,
  decoders: reportOnDecoders,
  profiles: reportOnProfiles,
  clips: reportOnClips,
  recordings: reportOnRecordingCopies,
};
const types = [...Object.keys(OWN_REPORTS), ...Object.keys(SUITES)];
const unknown = positionals.find((type) => !types.includes(type));
if (unknown !== undefined) {
  console.error(
    `There is no evaluation of ${JSON.stringify(unknown)}. Choose from ${types.join(', ')}.`,
  );
  process.exit(2);
}

for (const type of positionals.length ? positionals : types) {
  if (Object.hasOwn(OWN_REPORTS, type)) {
    console.log(`${await OWN_REPORTS[type](values)}\n`);
    continue;
  }
  const samples = (await samplesOf(type, values)).filter(
    (sample) => isHeldOut(sample) !== values.tune,
  );
  if (values.tune) spread(type, samples);
  console.log(`${report(type, samples)}\n`);
}
