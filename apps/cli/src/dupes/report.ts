/** The report of `iscc dupes --html`: one file that loads nothing. */
import type { Pool } from '@iscc-kit/batch';
import type { ReadSettings } from '@iscc-kit/catalog';
import { SCRIPT, STYLE, type Report } from '@iscc-kit/web/report';
import { writeFileAtomically } from '../write-file.ts';
import { hashOf, startOf } from '../report-path.ts';
import { reportOf, type Findings } from './report/data.ts';
import { gatherPreviews } from './report/previews.ts';

const POLICY = [
  "default-src 'none'",
  'img-src data:',
  `style-src ${hashOf(STYLE)}`,
  `script-src ${hashOf(SCRIPT)}`,
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

/** All that comes from the user's files is in the JSON, which has no `<` that could end its element. */
const htmlOf = (
  report: Report,
) => `${startOf('dupes')}<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Duplicates</title>
<style>${STYLE}</style>
<body>
<noscript>This report needs JavaScript. It loads nothing and sends nothing.</noscript>
<script type="application/json" id="report">${JSON.stringify(report).replaceAll('<', '\\u003c')}</script>
<script type="module">${SCRIPT}</script>
`;

export async function writeReport(
  path: string,
  found: Findings,
  pool: Pool,
  reading: ReadSettings,
): Promise<void> {
  const previews = await gatherPreviews(found.groups, pool, reading);
  writeFileAtomically(path, htmlOf(reportOf(found, previews)));
}
