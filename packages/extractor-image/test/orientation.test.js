import { rasterOf } from './extract.js';
import { ORIENTED } from './oriented.js';

test.each(ORIENTED)('%s has the orientation %d', async (_, orientation, make) => {
  expect(await rasterOf(await make())).toMatchObject({ width: 16, height: 8, orientation });
});
