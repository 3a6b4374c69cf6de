import { realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describeWith, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { buildSync } from 'esbuild';
import { createProject, MANAGER_NAMES } from '../project.js';

const HELLO = 'ISCC:EAASKDNZNYGUUF5A';

describe.each(MANAGER_NAMES)('with %s', (manager) => {
  describe('@iscc-kit/text alone', () => {
    const project = createProject(manager, {
      'import.mjs': `import { textCode } from '@iscc-kit/text'; console.log(textCode('Hello World').iscc);`,
      'require.cjs': `console.log(require('@iscc-kit/text').textCode('Hello World').iscc);`,
      'everything.mjs': `export * from '@iscc-kit/text'; export { default } from '@iscc-kit/text';`,
    });
    beforeAll(() => project.install('text'));

    test.each(['import.mjs', 'require.cjs'])('works in %s', (script) => {
      expect(project.node(script)).toBe(HELLO);
    });

    test('brings no native code and no other unit', () => {
      const files = project.files();
      expect(files).toContainEqual(expect.stringContaining('@iscc-kit/kernels'));
      expect(
        files.filter((path) => /\.node$|binding\.gyp$|@iscc-kit\/(?:meta|data|image)$/.test(path)),
      ).toEqual([]);
    });

    test('is under 100 kB in a browser bundle, which works', () => {
      const options = {
        bundle: true,
        minify: true,
        format: 'esm',
        platform: 'browser',
        write: false,
      };
      const [bundle] = buildSync({
        ...options,
        entryPoints: [join(project.folder, 'everything.mjs')],
      }).outputFiles;
      expect(gzipSync(bundle.text).length).toBeLessThan(100_000);
      writeFileSync(join(project.folder, 'bundle.mjs'), bundle.text);
      const script = `import('./bundle.mjs').then(({ textCode }) => console.log(textCode('Hello World').iscc))`;
      expect(project.node('-e', script)).toBe(HELLO);
    });
  });

  describeWith('shared', 'the facade', () => {
    const expected = readSharedJson('samples/expected.json')['image/demo.jpg'];
    const project = createProject(manager, {
      'caller.cjs': `require('iscc-kit').identify(process.argv[2], { bits: 256 })
        .catch(({ code, message }) => ({ code, message }))
        .then((result) => console.log(JSON.stringify(result)));`,
    });
    const call = () => JSON.parse(project.node('caller.cjs', sharedPath('samples/image/demo.jpg')));

    test('grows with what is installed, and tells a broken plugin from a missing one', () => {
      project.install('iscc-kit', 'data', 'instance');
      const sum = call();
      expect(sum).toMatchObject({
        iscc: expect.stringMatching(/^ISCC:KU/),
        units: [expected.data, expected.instance],
      });
      for (const name of ['meta', 'image', 'extractor-image']) {
        expect(JSON.stringify(sum.warnings)).toContain(`@iscc-kit/${name}`);
      }
      expect(project.files().filter((path) => path.endsWith('/sharp'))).toEqual([]);

      project.install('meta', 'image', 'extractor-image');
      const full = call();
      expect(full.iscc).toBe(expected.iscc);
      expect(full).not.toHaveProperty('warnings');

      rmSync(
        join(realpathSync(join(project.folder, 'node_modules/@iscc-kit/image')), 'dist/index.js'),
      );
      expect(call()).toEqual({
        code: 'PLUGIN_FAILED',
        message: expect.stringContaining('@iscc-kit/image'),
      });
    });
  });
});
