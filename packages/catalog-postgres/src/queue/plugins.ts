/** The fields of a request that the queue knows. Without its plugin or profile, a file could get another code with no warning. */
import type { Job } from './contract.ts';

function pluginsOf({ request }: Job) {
  const { needs, readBy } = (request ?? {}) as Record<string, unknown>;
  const isName = (name: unknown) => typeof name === 'string';
  return {
    needs: Array.isArray(needs) ? needs.filter(isName) : [],
    readBy: isName(readBy) ? readBy : undefined,
  };
}

export const profileOf = ({ request }: Job) =>
  (request as { profile?: unknown } | undefined)?.profile;

/** `next` in the place of `earlier`, whose plugins it needs too, and whose profile holds unless it names one. */
export function inPlaceOf(earlier: Job, next: Job): Job {
  const profile = profileOf(next) ?? profileOf(earlier);
  const request = profile === undefined ? next.request : { ...next.request, profile };
  return withPluginsOf(earlier, { ...next, request });
}

function withPluginsOf(earlier: Job, next: Job): Job {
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
