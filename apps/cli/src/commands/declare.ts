/** The commands for keys, signatures and hubs. What they do is in `../declare`, which loads only when one is used. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { DeclareFlags, HubFlags } from '../declare/declare.ts';
import type { KeygenFlags } from '../declare/keygen.ts';
import type { VerifyFlags } from '../declare/verify.ts';
import { examples, jsonFlag, readFlags } from '../flags.ts';
import { flagsFor } from '../option-flags.ts';

const keyFlag = () =>
  new Option('--key-file <path>', "in place of iscc-crypto's variables and its keypair.json");
const hubFlag = () =>
  new Option('--hub <url>', 'the hub; there is no default').makeOptionMandatory();
const hubKeyFlag = () => new Option('--hub-key <key>', 'the public key of a hub that is not known');

function parseHubId(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 4096) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 4095.');
}

export function addKeygen(program: Command): void {
  program
    .command('keygen')
    .description('make a key for signing, and keep it where iscc-crypto does')
    .option('--controller <did>', 'whose key it is, such as did:web:example.org')
    .option('--key-id <name>', "its name among the controller's keys")
    .addOption(
      new Option('--did', 'make no key, and print the did.json of the one that you have').conflicts(
        ['controller', 'keyId'],
      ),
    )
    .addOption(keyFlag())
    .addHelpText(
      'after',
      examples({
        'iscc keygen --controller did:web:example.org > did.json': 'a key, and the file to publish',
      }),
    )
    .action(async (flags: KeygenFlags) => (await import('../declare/keygen.ts')).keygen(flags));
}

export function addSign(program: Command): void {
  program
    .command('sign')
    .description('sign records, or any JSON Lines')
    .argument('[file]', 'standard input by default')
    .addOption(keyFlag())
    .addHelpText(
      'after',
      examples({ 'iscc --json photo.jpg | iscc sign > photo.json': 'a signed record' }),
    )
    .action(async (file: string | undefined, flags: { keyFile?: string }) =>
      (await import('../declare/sign.ts')).signAll(file, flags),
    );
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('check signed records and receipts')
    .argument('[json]', 'a signed document or lines of them; standard input by default')
    .option('--file <path>', 'also check that it is about this file')
    .option('--public-key <key>', 'the key that must have signed it')
    .option('--resolve', "fetch the controller's DID document, to see whether the key is theirs")
    .addHelpText(
      'after',
      examples({ 'iscc verify photo.json --file photo.jpg': 'a signed record, against its file' }),
    )
    .action(async (json: string | undefined, flags: VerifyFlags) =>
      (await import('../declare/verify.ts')).verifyAll(json, flags),
    );
  for (const flag of [hubKeyFlag(), ...readFlags(), jsonFlag()]) command.addOption(flag);
}

export function addDeclare(program: Command): void {
  const command = program
    .command('declare')
    .description('declare a work at a hub, publicly and for ever, and get its ISCC-ID')
    .argument('<file>')
    .addOption(hubFlag())
    .option('--hub-id <n>', 'the number of a hub that is not known', parseHubId)
    .option('--gateway <url>', "where the work's metadata can be had")
    .option('--dry-run', 'print the note, and send nothing')
    .option('-y, --yes', 'send it without asking')
    .option('--force', 'also if another key has declared these bytes')
    .option('--catalog <path|url>', "keep the ID on the file's entry in this catalog")
    .addHelpText(
      'after',
      examples({ 'iscc declare photo.jpg --hub https://staging.iscc.id': 'at a hub for tests' }),
    )
    .action(async (file: string, flags: DeclareFlags) =>
      (await import('../declare/declare.ts')).declareFile(file, flags),
    );
  const title = flagsFor(['name', 'description', 'meta']);
  for (const flag of [hubKeyFlag(), keyFlag(), ...title, ...readFlags(), jsonFlag()])
    command.addOption(flag);
}

export function addResolve(program: Command): void {
  program
    .command('resolve')
    .description('ask a hub what an ISCC-ID declares, or who has declared a file')
    .argument('<id|file>')
    .addOption(hubFlag())
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples({ 'iscc resolve photo.jpg --hub https://iscc.id': 'who has declared it' }),
    )
    .action(async (subject: string, flags: HubFlags) =>
      (await import('../declare/resolve.ts')).resolveOne(subject, flags),
    );
}
