import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, temporaryFolder, testWith } from '@iscc-kit/testing';
import { startHub } from '@iscc-kit/testing/hub';
import { iscc } from './run.js';

const sample = (name) => readFileSync(join(repositoryRoot, 'samples', name));

function desk(more = {}) {
  const cwd = temporaryFolder({
    'a.jpg': sample('balloons.jpg'),
    'sub/b.png': sample('harbour.png'),
    ...more,
  });
  const home = temporaryFolder();
  const env = { PATH: process.env.PATH, HOME: home, XDG_DATA_HOME: home, LOCALAPPDATA: home };
  const run = (line, options) =>
    iscc(Array.isArray(line) ? line : line.split(' '), { cwd, env, ...options });
  return { cwd, env, run, keyFile: join(home, 'iscc-crypto/keypair.json') };
}

test('tag writes a copy, whose code anyone gets from the file alone', async () => {
  const { run } = desk();
  const { lines } = await run(
    'tag a.jpg --name Balloons --license https://example.org/l --output out.jpg',
  );
  expect((await run('out.jpg')).lines).toEqual(lines);
  expect((await run('--json out.jpg')).records()).toMatchObject([
    { name: 'Balloons', license: 'https://example.org/l' },
  ]);
  expect(await run('tag a.jpg --name Other --output out.jpg')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/out.jpg: It is there already/),
  });
  expect((await run('tag a.jpg --name Other')).status).toBe(2);
});

test('tag --from takes the columns of a catalog, and a bad row costs only itself', async () => {
  const { run, cwd } = desk({
    'works.csv': 'Path;Title;Shelf\na.jpg;Balloons;1\ngone.jpg;Gone;2\nsub/b.png;Harbour;3\n',
  });
  const { status, errors } = await run('tag --from works.csv --creator Ann --output out');
  expect([status, errors]).toEqual([
    1,
    [
      expect.stringMatching(/no place for these columns: Shelf/),
      expect.stringMatching(/row 3 \(gone.jpg\): There is no such file/),
      'iscc: 2 of 3 files tagged.',
    ],
  ]);
  expect(readdirSync(join(cwd, 'out'), { recursive: true }).map(String).sort()).toEqual([
    'a.jpg',
    'sub',
    join('sub', 'b.png'),
  ]);
  expect((await run('--json out')).records()).toMatchObject([
    { name: 'Balloons', creator: 'Ann' },
    { name: 'Harbour', creator: 'Ann' },
  ]);
});

test('tag prints the code of a file that has no title, too', async () => {
  const { run } = desk();
  const tagged = await run('tag sub/b.png --license https://example.org/l --output storm.png');
  expect(tagged).toMatchObject({ stderr: '', lines: (await run('storm.png')).lines });
});

test('tag --in-place replaces no file twice, and none on a guessed encoding', async () => {
  const { run } = desk({
    'twice.csv': 'path,title\na.jpg,First\n./a.jpg,Second\n',
    'legacy.csv': Buffer.from('path,title\r\na.jpg,Caf\xe9 \x96 x\r\n', 'latin1'),
  });
  const after = async (flags) => [
    (await run(`tag --in-place --from ${flags}`)).status,
    (await run('--json a.jpg')).records()[0].name,
  ];
  expect(await after('twice.csv')).toEqual([1, 'First']);
  expect(await after('legacy.csv')).toEqual([1, 'First']);
  expect(await after('legacy.csv --encoding windows-1252')).toEqual([0, 'Café – x']);
});

test('a key file is not signed', async () => {
  const { run } = desk();
  await run('keygen --key-file one.json');
  await run('keygen --key-file other.json');
  expect(await run('sign other.json --key-file one.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/holds a secret key/),
  });
});

test('a registered work is declared under its title, and not again under another', async () => {
  const { run } = desk();
  const hub = await startHub();
  try {
    await run('keygen --key-file key.json');
    const [{ iscc: code }] = (await run('catalog register a.jpg --name Aloft --json')).records();
    const declare = `declare a.jpg --yes --key-file key.json --hub ${hub.url} --hub-id ${hub.id}`;
    expect([(await run(`${declare} --hub-key zBAD`)).status, hub.requests]).toEqual([1, []]);
    const [{ iscc_id: id }] = (
      await run(`${declare} --json --catalog iscc-catalog.sqlite`)
    ).records();
    expect((await run(`resolve ${id} --hub ${hub.url} --json`)).records()).toMatchObject([
      { iscc_code: code },
    ]);
    expect(await run(declare)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`This key has declared these bytes as ${id}`),
    });
    expect(hub.log).toHaveLength(1);
  } finally {
    await hub.close();
  }
});

testWith('linux')(
  "a key is kept as iscc-crypto keeps it, and that program's variables come first",
  async () => {
    const { run, env, keyFile } = desk();
    const made = await run('keygen --controller did:web:example.org');
    const text = readFileSync(keyFile, 'utf8');
    const { public_key: publicKey, secret_key: secret, controller } = JSON.parse(text);
    expect([statSync(keyFile).mode & 0o777, controller]).toEqual([0o600, 'did:web:example.org']);
    expect(JSON.parse(made.stdout).verificationMethod[0].publicKeyMultibase).toBe(publicKey);
    expect((await run('keygen --did')).stdout).toBe(made.stdout);
    const again = await run('keygen');
    expect([again.status, readFileSync(keyFile, 'utf8')]).toEqual([1, text]);

    writeFileSync(keyFile, text.replace(`"${secret}"`, secret));
    const variables = {
      ...env,
      ISCC_CRYPTO_SECRET_KEY: secret,
      ISCC_CRYPTO_CONTROLLER: 'did:web:other.example',
      ISCC_CRYPTO_KEY_ID: 'k',
    };
    expect((await run('sign', { input: '{}', env: variables })).records()).toMatchObject([
      { signature: { pubkey: publicKey, controller: 'did:web:other.example', keyid: 'k' } },
    ]);
    const failures = [
      await run('sign'),
      await run(`sign --key-file ${secret}`),
      await run('sign', { env: { ...env, ISCC_CRYPTO_SECRET_KEY: `${secret}0` } }),
    ];
    expect(failures.map(({ status }) => status)).toEqual([1, 1, 1]);
    expect(JSON.stringify([made, again, failures])).not.toContain(secret.slice(3, 9));
  },
);

test('records are signed without their paths, and verified against their files', async () => {
  const { run, cwd } = desk();
  await run('keygen --key-file key.json');
  const signed = await run('sign --key-file key.json', {
    input: (await run('--json a.jpg gone.jpg sub/b.png')).stdout,
  });
  expect([
    signed.status,
    signed.errors,
    signed.records().map(({ path, filename }) => path ?? filename),
  ]).toEqual([1, [expect.stringMatching(/line 2: It is a failure/)], ['a.jpg', 'b.png']]);
  writeFileSync(join(cwd, 'a.json'), JSON.stringify(signed.records()[0], undefined, 2));
  const statusOf = async (line, input) => (await run(line, { input })).status;
  expect(await statusOf('verify', signed.stdout)).toBe(0);
  expect(await statusOf('verify', signed.stdout.replace('b.png', 'c.png'))).toBe(1);
  expect(await statusOf('verify', '')).toBe(1);
  expect((await run('verify a.json --file a.jpg')).lines).toEqual([
    'a.json, line 1: valid',
    expect.stringMatching(/^ {2}signature +ok +It is valid for the key z6Mk/),
    expect.stringMatching(/^ {2}controller +unchecked/),
    expect.stringMatching(/^ {2}file +ok +It is of the file's bytes\.$/),
  ]);
  expect(await run('verify a.json --file sub/b.png')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/NOT VALID[^]*other bytes/),
  });
});

test('a work is declared only when that is confirmed, and its ID stays in the catalog', async () => {
  const { run, cwd } = desk();
  const hub = await startHub();
  try {
    await run('keygen --key-file key.json');
    await run('catalog add sub');
    const declare = `declare a.jpg --key-file key.json --hub ${hub.url} --hub-id ${hub.id} --hub-key ${hub.publicKey}`;
    expect((await run('declare a.jpg --yes')).status).toBe(2);
    expect(JSON.parse((await run(`${declare} --dry-run --yes`)).stdout).nonce).toMatch(/^04d/);
    expect(await run(declare, { input: 'yes\n' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/iscc_code[^]*Nothing was sent/),
    });
    expect((await run(`${declare} --yes --catalog wrong.sqlite`)).status).toBe(1);
    expect(hub.requests).toEqual([]);

    hub.next = 'lose answer';
    const [{ iscc_id: id, receipt, status }] = (
      await run(`${declare} --yes --json --catalog iscc-catalog.sqlite`)
    ).records();
    expect([id, status]).toEqual([hub.log[0].iscc_id, 'recovered']);
    expect((await run(`${declare} --yes`)).lines).toEqual([`${id}  a.jpg`]);
    expect(hub.log).toHaveLength(1);
    for (const subject of [id, 'a.jpg'])
      expect((await run(`resolve ${subject} --hub ${hub.url}`)).lines[0]).toBe(id);
    expect((await run(`resolve sub/b.png --hub ${hub.url}`)).status).toBe(1);

    const asked = hub.requests.length;
    expect(await run(`verify ${receipt} --hub-key ${hub.publicKey} --file a.jpg`)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/inclusion +ok +It is entry 0 of 1/),
    });
    expect(hub.requests).toHaveLength(asked);
    await run('catalog add --force a.jpg');
    expect((await run(`catalog search ${id} --json`)).records()).toMatchObject([
      { path: join(cwd, 'a.jpg'), kind: 'declared', iscc_id: id },
    ]);
  } finally {
    await hub.close();
  }
});

test.each([
  ['verfy a.json', 'verify'],
  ['tga a.jpg', 'tag'],
  ['dupe . --html a.html', 'dupes'],
  ['search a.jpg', 'catalog search'],
])('"%s" gets a suggestion', async (line, command) => {
  expect(await desk().run(line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Did you mean "iscc ${command}"?`),
  });
});

test('a file that is named like a command is read', async () => {
  expect(await desk({ verfy: 'Words' }).run('verfy')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^ISCC:/),
  });
});
