/** The report of `iscc dupes --html`: one file that loads nothing. */
import { createHash } from 'node:crypto';
import type { Pool } from '@iscc-kit/batch';
import type { ReadSettings } from '@iscc-kit/catalog';
import { SCRIPT, STYLE, type Report } from '@iscc-kit/web/report';
import { writeFileAtomically } from '../write-file.ts';
import { START } from './report-path.ts';
import { reportOf, type Findings } from './report/data.ts';
import { gatherPreviews } from './report/previews.ts';

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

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
) => `${START}<meta http-equiv="Content-Security-Policy" content="${POLICY}">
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
