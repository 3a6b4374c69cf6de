import { createRegistry, type Requirement } from '@iscc-kit/registry';
import type { Command } from 'commander';
import type { Plugin } from 'iscc-kit';
import { examples, jsonFlag, pluginFlag } from '../flags.ts';
import { loadKit } from '../kit.ts';
import { paint, print, printable, printJson } from '../terminal.ts';

interface Row {
  name: string;
  status: 'installed' | 'missing';
  provides: string;
  remedy?: string;
}

function describe(plugin: Plugin): Row {
  const provides =
    plugin.kind === 'unit'
      ? `the ${plugin.unit} unit in ${Object.keys(plugin.editions).join(', ')}`
      : `reads ${Object.keys(plugin.extensions ?? {}).join(', ') || plugin.mediaTypes.join(', ')}`;
  return { name: plugin.name, status: 'installed', provides };
}

function describeNeed({ name, provides, found, remedy }: Requirement): Row {
  return found
    ? { name, status: 'installed', provides }
    : { name, status: 'missing', provides, remedy };
}

async function plugins(flags: { plugin?: string[]; json?: boolean }): Promise<void> {
  const kit = await loadKit(flags.plugin);
  const rows: Row[] = [
    ...kit.plugins.map(describe),
    ...(await createRegistry(kit.plugins).requirements()).map(describeNeed),
    ...kit.missing.map((one) => ({
      ...one,
      status: 'missing' as const,
      remedy: `npm install ${one.name}`,
    })),
  ];
  const width = Math.max(...rows.map(({ name }) => name.length));
  for (const row of rows) {
    const { name, status, provides, remedy } = row;
    const details = `${name.padEnd(width)}  ${provides}${remedy ? `; to get it: ${remedy}` : ''}`;
    const label = paint(status === 'installed' ? 'green' : 'yellow', status.padEnd(9));
    await (flags.json ? printJson(row) : print(`${label}  ${printable(details)}`));
  }
}

export function addPlugins(program: Command): void {
  program
    .command('plugins')
    .description('list what is installed, what is missing and how to get it')
    .addOption(pluginFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples({ 'iscc plugins --plugin ./my-extractor.js': 'see that it loads' }),
    )
    .action(plugins);
}
