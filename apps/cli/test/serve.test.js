import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { HOLDER, HOLDER_FILES } from './holder.js';
import { iscc, start, until } from './run.js';

test('it serves the API, a catalog and the page, and SIGTERM finishes what is running', async () => {
  const cwd = temporaryFolder({ ...HOLDER_FILES, 'a.txt': 'Hello World' });
  await iscc(['catalog', 'add', 'a.txt'], { cwd });
  const env = { ...process.env, ISCC_TOKEN: 'sesame', TMPDIR: temporaryFolder() };
  const args = [
    'serve',
    '--port',
    '0',
    '--catalog',
    'iscc-catalog.sqlite',
    '--max-upload',
    '20',
    ...HOLDER,
  ];
  const { child, output, done } = start(args, { cwd, env });
  await until(() => output.stdout.includes('\n') || child.exitCode !== null);
  const [, url] = /^Listening on (http:\/\/127\.0\.0\.1:\d+)\n$/.exec(output.stdout);
  const post = (path, name, body) =>
    fetch(`${url}/api/v1/${path}`, {
      method: 'POST',
      body,
      headers: { authorization: 'Bearer sesame', 'x-upload-filename': btoa(name) },
    });

  expect(await (await fetch(url)).text()).toContain('<title>iscc-kit');
  expect((await post('iscc', 'a.txt', 'x'.repeat(21))).status).toBe(413);
  expect(await (await post('search', 'b.txt', 'Hello World')).json()).toMatchObject({
    matches: [{ path: join(cwd, 'a.txt'), kind: 'identical' }],
  });

  const running = post('iscc', 'a.held', 'Hello World');
  await until(() => readFileSync(join(cwd, 'readings')).length > 0);
  child.kill('SIGTERM');
  await until(() => output.stderr.includes('Finishing'));
  writeFileSync(join(cwd, 'open'), '');
  expect((await (await running).json()).units[1]).toBe(
    'ISCC:EADSKDNZNYGUUF5AMFEJLZ5P66CP5YKCOA3X7F36RWE4CIRCBTUWXYY',
  );
  expect([(await done).status, readdirSync(env.TMPDIR)]).toEqual([0, []]);
});

test('for other machines it needs a token or --no-auth', async () => {
  expect(
    await iscc(['serve', '--host', '0.0.0.0'], { env: { ...process.env, ISCC_TOKEN: undefined } }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Give it a token, or .* --no-auth/),
  });
});
