import { printJson } from '../terminal.ts';
import type { Work } from './open.ts';

export const exportAll: Work<object> = {
  async run(catalog) {
    for await (const item of catalog.list()) await printJson(item);
  },
};
