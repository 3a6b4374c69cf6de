import { printJson } from '../terminal.ts';
import type { Work } from './open.ts';

export const exportAll: Work<object> = {
  async run(catalog) {
    for await (const line of catalog.export()) await printJson(line);
  },
};
