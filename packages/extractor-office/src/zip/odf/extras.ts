/** What an OpenDocument file holds beside its text. */
import type { Unread } from '../../unread.ts';
import { resolvePath, type Archive, type Parts } from '../archive.ts';
import { elementsOf, readPart } from '../xml.ts';
import { marksRule } from './marks-rule.ts';
import { objectRule, UnreadContent } from './unread-content.ts';

const MANIFEST = 'META-INF/manifest.xml';
/** A library's lists are there even if it is empty. */
const MACRO = /^(?:Basic|Scripts|Dialogs)\/(?!.*-l[bc]\.xml$).*[^/]$/;
const OUTSIDE = /^(?:[a-z][\w+.-]*:|\/|\.\.\/)/i;

async function gatherParts(
  parts: Parts,
  paths: readonly string[],
  unread: Unread,
  archive?: Archive,
) {
  const content = new UnreadContent(unread);
  for (const path of paths) await readPart(parts, path, content.rule);
  const marked = marksRule(unread.marks);
  for (const path of paths) await readPart(parts, path, marked);
  const seen = new Set<string>();
  for (const { what, source, isInMargin } of content.finish()) {
    let bytes = source;
    if (typeof bytes === 'string') {
      const path = resolvePath('', bytes);
      if (!archive || OUTSIDE.test(bytes)) {
        unread.markup(what === 'pictures' ? 'picture addresses' : 'links', bytes);
        continue;
      }
      if (seen.has(path)) continue;
      seen.add(path);
      if (archive.has(`${path}/content.xml`)) {
        await readPart(archive, `${path}/content.xml`, objectRule(unread));
        continue;
      }
      bytes = await archive.bytes(path);
    }
    if (what === 'pictures') unread.picture(bytes, isInMargin);
    else unread.data(what, bytes);
  }
}

export const gatherFlat = (parts: Parts, path: string, unread: Unread): Promise<void> =>
  gatherParts(parts, [path], unread);

export async function gather(archive: Archive, unread: Unread): Promise<void> {
  const paths = ['styles.xml', 'content.xml'].filter((path) => archive.has(path));
  await gatherParts(archive, paths, unread, archive);
  const entries = archive.has(MANIFEST) ? await elementsOf(archive, MANIFEST, 'file-entry') : [];
  for (const path of entries.map((entry) => entry.attribute('manifest:full-path') ?? '').sort())
    if (MACRO.test(path)) unread.data('macros', await archive.bytes(path));
}
