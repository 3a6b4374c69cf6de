/** The two fields of a request that the queue knows. Without its plugin, a file could get a poorer code with no warning. */
import type { Job } from './contract.ts';

function pluginsOf({ request }: Job) {
  const { needs, readBy } = (request ?? {}) as Record<string, unknown>;
  const isName = (name: unknown) => typeof name === 'string';
  return {
    needs: Array.isArray(needs) ? needs.filter(isName) : [],
    readBy: isName(readBy) ? readBy : undefined,
  };
}

/** `next` in the place of `earlier`, whose plugins it needs too. */
export function withPluginsOf(earlier: Job, next: Job): Job {
  const [old, own] = [pluginsOf(earlier), pluginsOf(next)];
  if (old.needs.length === 0) return next;
  const needs = [...new Set([...old.needs, ...own.needs])];
  return { ...next, request: { ...next.request, needs, readBy: own.readBy ?? old.readBy } };
}

/** The plugin to note with a job that is given up. If none claims the file's name, one may still know its bytes. */
export function pluginOf(job: Job): string | undefined {
  const { needs, readBy } = pluginsOf(job);
  return readBy ?? needs.at(-1);
}
