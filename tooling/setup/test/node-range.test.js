import { publishedPackages, readManifest } from '../../release/packages.js';
import { root } from '../ensure.js';
import { isInRange } from '../node-range.js';

const { engines } = readManifest(root);

test.each(['v20.19.0', 'v20.20.2', 'v22.12.0', 'v23.0.0', 'v24.1.0'])('%s will do', (version) => {
  expect(isInRange(version, engines.node)).toBe(true);
});

test.each(['v18.20.0', 'v20.18.3', 'v21.7.3', 'v22.2.0', 'v22.11.0'])("%s won't", (version) => {
  expect(isInRange(version, engines.node)).toBe(false);
});

test('a range of another form is refused', () => {
  expect(() => isInRange('v20.19.0', '20.x')).toThrow('must look like');
});

test('every package states the same range', () => {
  expect(publishedPackages().filter((one) => one.engines.node !== engines.node)).toEqual([]);
});
