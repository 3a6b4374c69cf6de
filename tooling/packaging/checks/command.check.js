import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  describeWith,
  readShared,
  readSharedJson,
  repositoryRoot,
  seededBytes,
} from '@iscc-kit/testing';
import { readManifest } from '../../release/packages.js';
import { createProject, exec, MANAGER_NAMES, scratchClone } from '../project.js';

/** Reports each thread that has answered, and each WebAssembly module that was started. */
const SPY = `
if (require('node:worker_threads').isMainThread) {
  const seen = new Set();
  process.on('worker', (worker) => worker.on('message', (reply) => reply.guess && seen.add('thread')));
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (target, args) => (seen.add('kernel'), new target(...args)),
  });
  process.on('exit', () => console.log([...seen].sort().join(' ')));
}`;

/** The clone sets itself up as any does, and its build finds what the checkout has just compiled. */
const fromGit = ({ folder }) =>
  exec(folder, 'npm', 'install', '--prefer-offline', `git+${pathToFileURL(scratchClone()).href}`);

describeWith('shared', 'npx iscc', () => {
  const expected = readSharedJson('samples/expected.json');

  test.each([
    ...MANAGER_NAMES.map((manager) => [
      `a tarball, with ${manager}`,
      manager,
      (project) => project.install('cli'),
    ]),
    ['a git URL', 'npm', fromGit],
  ])('from %s', (_, manager, install) => {
    const project = createProject(manager, {
      'photo.jpg': readShared('samples/image/demo.jpg'),
      'doc.pdf': readShared('samples/text/demo.pdf'),
      'photo.bmp': readShared('samples/image/demo.bmp'),
      'doc.docx': readShared('samples/text/demo.docx'),
      'song.mp3': readShared('samples/audio/demo.mp3'),
      'spy.cjs': SPY,
    });
    install(project);
    const npx = (...args) => exec(project.folder, 'npx', '--no', ...args).split('\n');

    expect(npx('iscc', 'photo.jpg', 'doc.pdf')).toEqual([
      `${expected['image/demo.jpg'].iscc}  photo.jpg`,
      `${expected['text/demo.pdf'].iscc}  doc.pdf`,
    ]);
    const contentOf = (name, bits) =>
      JSON.parse(npx('--', 'iscc', '--json', '--bits', bits, name)[0]).units[1];
    expect(contentOf('photo.bmp', '256')).toBe(expected['image/demo.bmp'].content);
    expect(contentOf('doc.docx', '64')).toBe(expected['text/demo.docx'].content);

    writeFileSync(
      join(project.folder, 'large'),
      Buffer.alloc(2 ** 29, seededBytes('large', 9_999_991)),
    );
    const sum = (jobs) =>
      npx('--node-options=--require ./spy.cjs', '--', 'iscc', 'sum', '--jobs', jobs, 'large');
    const [line, alone] = sum('1');
    expect(alone).toBe('kernel');
    expect(sum('2')).toEqual([line, 'kernel thread']);

    const command = ['@iscc-kit/cli', 'iscc-kit-workspace/apps/cli']
      .map((folder) => join(project.folder, 'node_modules', folder, 'bin/iscc.js'))
      .find(existsSync);
    const options = { cwd: project.folder, env: { PATH: '' }, encoding: 'utf8' };
    const withOnlyNode = () => spawnSync(process.execPath, [command, 'song.mp3'], options);
    expect(withOnlyNode().stderr).toMatch(/install ffmpeg.*npm install @iscc-kit\/ffmpeg-wasm/);
    project.install('ffmpeg-wasm');
    expect(withOnlyNode().stdout).toBe(`${expected['audio/demo.mp3'].iscc}  song.mp3\n`);
  });
});

test("a git install has the command's own dependencies", () => {
  const { dependencies, optionalDependencies } = readManifest(join(repositoryRoot, 'apps/cli'));
  const root = readManifest(repositoryRoot);
  expect([root.dependencies, root.optionalDependencies]).toEqual([
    dependencies,
    optionalDependencies,
  ]);
});
