import { lookUp, openHub, resolve, type Declaration } from '@iscc-kit/declare';
import { resultOf } from '../batch.ts';
import { loadKit } from '../kit.ts';
import { codeIn } from '../subject.ts';
import { fail, paint, print, printable, printJson } from '../terminal.ts';
import type { HubFlags } from './declare.ts';

function describe({ iscc_id: id, ...facts }: Declaration): string {
  const lines = Object.entries(facts)
    .filter(([, value]) => typeof value === 'string')
    .map(([name, value]) => printable(`  ${name.padEnd(10)}  ${String(value)}`));
  return [paint('bold', id), ...lines].join('\n');
}

async function datahashOf(file: string): Promise<string> {
  const options = { units: ['data', 'instance'] } as const;
  return (await resultOf({ kit: await loadKit(), method: 'identify', options }, file)).datahash!;
}

export async function resolveOne(subject: string, flags: HubFlags): Promise<void> {
  const hub = openHub(flags.hub);
  const code = codeIn(subject);
  const found = code
    ? [await resolve(hub, code.text)]
    : await lookUp(hub, await datahashOf(subject));
  for (const one of found) await (flags.json ? printJson(one) : print(describe(one)));
  if (found.length === 0) fail(`${subject}: ${hub.url} has no declaration of these bytes.`);
}
