import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { runExample, scratchProject } from '../examples.js';
import { blocksOf, brokenLinks } from '../page.js';

const fence = (language, source) => `\`\`\`${language}\n${source}\n\`\`\`\n`;
const blocksIn = (text) => blocksOf(join(temporaryFolder({ 'a.md': text }), 'a.md'));

test.each([
  ['js', 'console.log(12); // → 1', /Expected the line "1"/],
  ['js', 'console.log(1); // → 2\nconsole.log(2); // → 1', /Expected the line "1"/],
  ['js', '[1, 2].forEach((n) => console.log(n)); // → 1', /more lines/],
  ['js', "import { absent } from '@iscc-kit/codec';", /absent/],
  ['sh', 'npm start -- absent.txt | cat\niscc --version', /absent\.txt: /],
])('a wrong example fails: %s %j', async (language, source, message) => {
  const [block] = blocksIn(fence(language, source));
  await expect(runExample(block, scratchProject())).rejects.toThrow(message);
});

test('a text block after a command is its output', async () => {
  const [block] = blocksIn(
    fence('sh', 'iscc samples/lighthouse.txt') + fence('text', 'ISCC:WRONG'),
  );
  await expect(runExample(block, scratchProject())).rejects.toThrow(/another:\nISCC:K/);
});

test('a block that names a file is there for later blocks', async () => {
  const project = scratchProject();
  const [file, user] = blocksIn(
    fence('js', '// lib/seven.js\nexport default 7;') +
      fence('js', "import seven from './lib/seven.js';\nconsole.log(seven); // → 7"),
  );
  await runExample(file, project);
  await expect(runExample(user, project)).resolves.toBeUndefined();
});

test('a comment names the needs of the next block alone', () => {
  const blocks = blocksIn(`<!-- needs: ffmpeg, shared -->\n\n${fence('sh', 'iscc a').repeat(2)}`);
  expect(blocks.map(({ needs }) => needs)).toEqual([['ffmpeg', 'shared'], []]);
});

test('links to absent files and headings, and out of the folder, are broken', () => {
  const root = temporaryFolder({
    'in/a.md': '# Top\n[a](#top) [b](b.md#the-v1-way) [c](c.md) [d](b.md#top) [e](../out.md)',
    'in/b.md': '## The `v1` way',
    'out.md': '',
  });
  const broken = brokenLinks(join(root, 'in/a.md'), join(root, 'in'));
  expect(broken).toEqual(['c.md', 'b.md#top', '../out.md']);
});
