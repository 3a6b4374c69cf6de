import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, temporaryFolder } from '@iscc-kit/testing';
import { differences } from '../differences.js';

const OPTIONS = 'export interface Options {\n    bits?: number;\n    wide?: boolean;\n}';
const CODE = `import type { Options } from './options.js';
export declare function code(options: Options): string;`;
const manifest = (exports) =>
  JSON.stringify({ name: '@x/unit', version: '1.0.0', type: 'module', exports });

test('removing an export, an entry or a member of a type that is only referred to fails', () => {
  const root = temporaryFolder({
    'apps/.keep': '',
    'packages/unit/package.json': manifest({ '.': './index.js', './v1': './v1.js' }),
    'packages/unit/index.d.ts': `${CODE}\nexport declare function old(): void;`,
    'packages/unit/options.d.ts': OPTIONS,
    'packages/unit/v1.d.ts': 'export declare const id: string;',
  });
  const script = join(repositoryRoot, 'tooling/api/check.js');
  const check = (...flags) =>
    spawnSync(process.execPath, [script, '--root', root, '--lib', 'es5', ...flags], {
      encoding: 'utf8',
    });
  const change = (file, text) => writeFileSync(join(root, 'packages/unit', file), text);
  expect(check('--update').status).toBe(0);
  expect(check().status).toBe(0);

  change('package.json', manifest({ '.': './index.js' }));
  change('index.d.ts', CODE);
  change('options.d.ts', OPTIONS.replace('wide?: boolean;', ''));
  const { status, stdout } = check();
  expect(status).toBe(1);
  expect(stdout).toContain('REMOVED or changed: export function old(): void;');
  expect(stdout).toContain('REMOVED or changed: Options: wide?: boolean;');
  expect(stdout).toContain('unit.v1.txt: REMOVED');
});

test('an addition is a difference, and no removal', () => {
  const reports = (text) => new Map([['a', text]]);
  const before = 'export const a: 1;\n';
  expect(differences(reports(before), reports(`${before}export const b: 2;\n`))).toEqual([
    'a differs.\n  Added: export const b: 2;',
  ]);
});
