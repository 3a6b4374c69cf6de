import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { zipOf } from '@iscc-kit/testing/archives';
import { HOLDER, HOLDER_FILES } from './holder.js';
import { iscc, start, until } from './run.js';

/** Made-up words. Texts of different seeds share nothing. */
export const prose = (seed, length = 6000) =>
  seededBytes(seed, length)
    .toString('base64')
    .toLowerCase()
    .slice(0, length)
    .replace(/[\d+/]+/g, ' ');

export const manyTexts = (count, folder = 'd') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`${folder}/${at}.txt`, prose(`text ${at}`)]),
  );

/** A folder of files with a catalog for it. Paths in `rows` are relative to the folder. */
export function collection(location, files) {
  const cwd = temporaryFolder(files);
  // Each worker is a process to start, so `add` has one unless a test asks for more.
  const argsOf = ([command, ...args]) => {
    const jobs = command === 'add' ? ['--jobs', '1'] : [];
    return ['catalog', command, ...jobs, ...args, '--catalog', location];
  };
  const run = (args, options) => iscc(argsOf(args), { cwd, ...options });
  const rows = async (...args) =>
    (await run([...args, '--json']))
      .records()
      .map((row) => ({ ...row, path: relative(cwd, row.path) }));
  return {
    cwd,
    run,
    rows,
    start: (...args) => start(argsOf(args), { cwd }),
    pairs: async (key, ...args) =>
      Object.fromEntries((await rows(...args)).map((row) => [row.path, row[key]])),
  };
}

/** What `iscc catalog` does on any database. `newLocation()` gives the `--catalog` of a new one. */
export function describeCatalogCommands(newLocation) {
  const create = async (files) => collection(await newLocation(), files);

  test('add skips unchanged files, notices changed and vanished ones, and records failures', async () => {
    const { cwd, run, pairs, rows } = await create({
      ...manyTexts(3),
      'd/bad.pdf': '%PDF-1.4',
      'd2/other.txt': 'other',
    });
    expect((await run(['add', '--jobs', '2', 'd', 'd2'])).status).toBe(1);
    expect(await rows('list', '--failed')).toMatchObject([
      { path: 'd/bad.pdf', error: { code: 'FILE_DAMAGED' } },
    ]);

    appendFileSync(join(cwd, 'd/0.txt'), 'more');
    for (const name of ['d/1.txt', 'd2/other.txt']) rmSync(join(cwd, name));
    writeFileSync(join(cwd, 'd/new.txt'), 'new');
    expect(await pairs('status', 'add', 'd')).toEqual({
      'd/0.txt': 'changed',
      'd/1.txt': 'vanished',
      'd/2.txt': 'unchanged',
      'd/bad.pdf': 'failed',
      'd/new.txt': 'added',
    });
    expect(await pairs('filesize', 'list')).toEqual({
      'd/0.txt': prose('text 0').length + 4,
      'd/2.txt': prose('text 2').length,
      'd/bad.pdf': undefined,
      'd/new.txt': 3,
      'd2/other.txt': 5,
    });
    // The history of the vanished file goes too.
    expect(await rows('remove', 'd')).toHaveLength(5);
    expect((await run(['remove', 'd'])).status).toBe(1);
  });

  test('parts follow their file as it changes, moves, is verified and vanishes', async () => {
    const [a, b] = [prose('a'), prose('b')];
    const { cwd, run, pairs, rows } = await create({
      'd/box.zip': zipOf({ 'a.txt': a, 'b.txt': b, 'c.txt': 'Same' }),
      'd/other.txt': 'Other',
      'query.txt': a,
    });
    const statuses = async (...args) =>
      (await rows(...args)).map(({ path, status }) => `${status} ${path}`);
    await run(['add', 'd']);
    expect(await statuses('add', '--inside', 'd')).toEqual([
      'updated d/box.zip',
      'added d/box.zip!/a.txt',
      'added d/box.zip!/b.txt',
      'added d/box.zip!/c.txt',
      'unchanged d/other.txt',
    ]);
    expect(await statuses('add', 'd')).toEqual(['unchanged d/box.zip', 'unchanged d/other.txt']);
    expect(await rows('search', 'query.txt')).toEqual([
      expect.objectContaining({ path: 'd/box.zip!/a.txt' }),
    ]);
    await run(['register', '--title', 'Moon River', 'd/box.zip!/a.txt']);

    // A part that is unpacked has not moved.
    writeFileSync(join(cwd, 'd/b.txt'), b);
    writeFileSync(join(cwd, 'd/box.zip'), zipOf({ 'a.txt': `${a}!`, 'c.txt': 'Same' }));
    expect(await pairs('status', 'add', 'd')).toMatchObject({
      'd/b.txt': 'added',
      'd/box.zip!/a.txt': 'changed',
      'd/box.zip!/b.txt': 'vanished',
      'd/box.zip!/c.txt': 'unchanged',
    });

    renameSync(join(cwd, 'd/box.zip'), join(cwd, 'd/new.zip'));
    expect((await pairs('status', 'add', 'd'))['d/new.zip']).toBe('moved');
    expect(await pairs('name', 'list', 'd/new.zip')).toEqual({
      'd/new.zip': 'box',
      'd/new.zip!/a.txt': 'Moon River',
      'd/new.zip!/c.txt': 'c',
    });
    expect((await rows('history', 'd/new.zip!/b.txt'))[0].history).toMatchObject([
      { reason: 'vanished' },
    ]);
    expect(await statuses('verify', 'd/new.zip')).toEqual([
      'ok d/new.zip',
      'ok d/new.zip!/a.txt',
      'ok d/new.zip!/c.txt',
    ]);

    await run(['move', 'd/new.zip', 'd/last.zip']);
    rmSync(join(cwd, 'd/new.zip'));
    expect(await statuses('verify', 'd/last.zip')).toEqual([
      'missing d/last.zip',
      'missing d/last.zip!/a.txt',
      'missing d/last.zip!/c.txt',
    ]);
    await run(['add', 'd']);
    expect(Object.keys(await pairs('name', 'list', 'd/last.zip'))).toEqual(['d/last.zip!/a.txt']);
  });

  test('a cut archive keeps its whole parts, and does not verify', async () => {
    const { run, pairs } = await create({
      'a.zip': zipOf({ 'a.txt': prose('a'), 'b.txt': prose('b') }).subarray(0, -200),
    });
    expect(await run(['add', '--inside', 'a.zip'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/error: .*a\.zip: The archive is cut off/),
    });
    expect(await pairs('status', 'verify')).toEqual({
      'a.zip': 'unreadable',
      'a.zip!/a.txt': 'ok',
    });
  });

  test('a cut ZIP does not verify, also if it was not looked inside', async () => {
    const zip = zipOf({ 'a.txt': prose('a') });
    const { run, pairs } = await create({ 'a.zip': zip, 'cut.zip': zip.subarray(0, -200) });
    await run(['add', '.']);
    expect(await pairs('status', 'verify')).toEqual({ 'a.zip': 'ok', 'cut.zip': 'unreadable' });
  });

  test('given fields follow a row that shifts, and the part of a renamed gzip', async () => {
    const rowsOf = (...seeds) => seeds.map((seed) => `{"text":"${prose(seed, 200)}"}\n`).join('');
    const { cwd, run, pairs } = await create({
      'd/a.jsonl': rowsOf('a', 'b', 'c'),
      'd/one.txt.gz': gzipSync('One'),
    });
    const owners = async () =>
      Object.entries(await pairs('owner', 'list')).filter(([, owner]) => owner);
    await run(['add', '--inside', 'd']);
    const given = { 'a.jsonl!/1': 'A', 'a.jsonl!/2': 'B', 'one.txt.gz!/one.txt': 'O' };
    await run(['import'], {
      input: Object.entries(given)
        .map(([path, owner]) => JSON.stringify({ path: `d/${path}`, owner }))
        .join('\n'),
    });

    writeFileSync(join(cwd, 'd/a.jsonl'), rowsOf('new', 'a', 'b', 'c'));
    renameSync(join(cwd, 'd/one.txt.gz'), join(cwd, 'd/two.txt.gz'));
    await run(['add', 'd']);
    expect(await owners()).toEqual([
      ['d/a.jsonl!/2', 'A'],
      ['d/a.jsonl!/3', 'B'],
      ['d/two.txt.gz!/two.txt', 'O'],
    ]);

    writeFileSync(join(cwd, 'd/a.jsonl'), rowsOf('b', 'c'));
    expect((await run(['add', 'd'])).stderr).toMatch(
      /a\.jsonl!\/2: Another part has taken its place/,
    );
    expect(await owners()).toEqual([
      ['d/a.jsonl!/1', 'B'],
      ['d/two.txt.gz!/two.txt', 'O'],
    ]);
  });

  test('a folder named as a part is none, and nor is a file that was given a field "part"', async () => {
    const { cwd, run, pairs } = await create({
      'd/Help': zipOf({ 'b.txt': 'Part' }),
      'd/Help!/a.txt': 'Song',
    });
    await run(['add', '--inside', 'd']);
    await run(['import'], { input: '{"path":"d/Help!/a.txt","part":"II"}' });
    appendFileSync(join(cwd, 'd/Help!/a.txt'), 's');
    await run(['add', 'd']);
    expect(Object.keys(await pairs('status', 'remove', 'd/Help'))).toEqual([
      'd/Help',
      'd/Help!/b.txt',
    ]);
    expect(await pairs('part', 'list')).toEqual({ 'd/Help!/a.txt': 'II' });
  });

  test('a folder that is missing or suddenly empty keeps its entries', async () => {
    const { cwd, run, rows } = await create(manyTexts(13));
    await run(['add', 'd']);
    await run(['register', '--title', 'My Work', 'd/0.txt']);
    rmSync(join(cwd, 'd'), { recursive: true });
    expect((await run(['add', 'd'])).status).toBe(1);
    mkdirSync(join(cwd, 'd'));
    writeFileSync(join(cwd, 'beside.txt'), 'beside');
    expect((await run(['add', '.'])).stderr).toMatch(
      /registered title is kept.*\n.*12 entries are kept/,
    );
    expect(await rows('list', 'd')).toHaveLength(13);
  });

  test('a plugin makes add read its files again, and is needed for them from then on', async () => {
    const plugin = `export default { kind: 'extractor', name: 'lyrics', contract: 1, mediaTypes: ['x/lrc'],
      extensions: { lrc: 'x/lrc' }, extract: async () => ({ content: { mode: 'text', text: 'Hello World' } }) };`;
    const { cwd, run, rows, pairs } = await create({
      'a.lrc': '[00:01] Hello World',
      'lyrics.mjs': plugin,
    });
    await run(['add', 'a.lrc']);
    expect(await pairs('status', 'add', '--plugin', 'lyrics.mjs', 'a.lrc')).toEqual({
      'a.lrc': 'changed',
    });
    appendFileSync(join(cwd, 'a.lrc'), '!');
    expect(await run(['add', 'a.lrc'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/plugin lyrics/),
    });
    expect(await rows('list')).toMatchObject([{ readBy: 'lyrics', characters: 10 }]);
  });

  test('a failure replaces neither the entry of an unchanged file nor a registered title', async () => {
    const { cwd, run, rows } = await create({ 'a.md': 'First', 'b.md': 'Second', 'c.md': 'Third' });
    await run(['add', '.']);
    await run(['register', '--title', 'Moon River', 'b.md']);
    for (const name of ['b.md', 'c.md']) appendFileSync(join(cwd, name), '!');
    expect((await run(['add', '--force', '--limit', 'loadedBytes=1', '.'])).status).toBe(1);
    expect((await rows('list')).map(({ error }) => error?.code)).toEqual([
      undefined,
      undefined,
      'LIMIT_EXCEEDED',
    ]);
    expect((await run(['register', '--title', 'Moon River', 'a.md'])).status).toBe(1);
  });

  test('search finds files and codes in their own edition, and passages', async () => {
    const text = prose('work');
    const { run, rows, pairs } = await create({
      ...manyTexts(2),
      'd/copy.txt': text,
      'd/page.html': `<!doctype html><p>${text.toUpperCase()}`,
      'd/quoting.txt': `${prose('before', 9000)} ${text.slice(500, 5000)} ${prose('after', 9000)}`,
      'query.txt': text,
    });
    await run(['add', 'd']);
    await run(['add', '--edition', 'v1', 'd/page.html']);
    const expected = { 'd/copy.txt': 'identical', 'd/page.html': 'same content' };
    expect(await pairs('kind', 'search', 'query.txt')).toEqual({
      ...expected,
      'd/quoting.txt': 'passage',
    });
    expect(await pairs('kind', 'search', (await rows('list', 'd/copy.txt'))[0].iscc)).toEqual(
      expected,
    );
    expect(await rows('search', '--edition', 'v1', 'query.txt')).toMatchObject([
      { path: 'd/page.html', edition: 'v1' },
    ]);

    const found = await pairs('passages', 'search', '--passages', 'query.txt');
    expect(Object.keys(found)).toEqual(['d/copy.txt', 'd/quoting.txt', 'd/page.html']);
    const { offset, size, query } = found['d/quoting.txt'].at(-1);
    expect(offset + size).toBeGreaterThan(prose('before', 9000).length + 1000);
    expect(query.offset + query.size).toBeGreaterThan(1500);
  });

  test('register reports a collision, and takes the answer from a flag', async () => {
    const { cwd, run, rows, pairs } = await create(manyTexts(3));
    const title = ['--title', 'The Silent River'];
    expect((await run(['register', ...title, 'd/0.txt'])).status).toBe(0);
    expect(await run(['register', ...title, 'd/1.txt'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/equal {2}"The Silent River" .*0\.txt/),
    });
    expect(await rows('list')).toHaveLength(1);
    expect((await run(['register', ...title, '--extra', '1999', 'd/1.txt'])).status).toBe(0);
    expect((await run(['register', ...title, '--extra', '1999', 'd/2.txt'])).status).toBe(1);
    expect((await run(['register', ...title, '--same-work', 'd/2.txt'])).status).toBe(0);

    appendFileSync(join(cwd, 'd/1.txt'), 'more');
    expect((await pairs('status', 'add', 'd'))['d/1.txt']).toBe('changed');
    expect(await rows('list', 'd/1.txt')).toMatchObject([
      { name: 'The Silent River', description: '1999' },
    ]);
  });

  test('register --from takes a spreadsheet as Excel saves it, and list --csv gives it back', async () => {
    const sheet =
      'PATH;Title;Licence;Shelf\r\nd\\0.txt;"Aqua no. 1; Küste";CC0;=1+1\r\n;;;\r\nd/1.txt;Aqua no. 2; ;007\r\nd/2.txt;Aqua no. 3;;"two\r\nlines"\r\n';
    const { cwd, run, rows } = await create({ ...manyTexts(3), 'works.csv': `\ufeff${sheet}` });
    const before = Date.now();
    expect(
      await run(['register', '--from', 'works.csv', '--creator', 'Ann', '--jobs', '1']),
    ).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Row 4: Its title is near .*Aqua no\. 3[^]*3 works registered/),
    });
    const entries = await rows('list');
    expect(entries).toMatchObject([
      { path: 'd/0.txt', name: 'Aqua no. 1; Küste', license: 'CC0', creator: 'Ann', Shelf: '=1+1' },
      { path: 'd/1.txt', name: 'Aqua no. 2', Shelf: '007' },
      { path: 'd/2.txt', Shelf: 'two\nlines' },
    ]);
    expect(Date.parse(entries[0].registered)).toBeGreaterThanOrEqual(before);

    const { stdout } = await run(['list', '--csv']);
    expect(stdout).toMatch(
      /^path,title,description,creator,license,.*,Shelf,registered,iscc,.*\r\n.*,CC0,.*,"'=1\+1",/,
    );
    writeFileSync(join(cwd, 'back.csv'), stdout);
    expect((await run(['register', '--from', 'back.csv', '--jobs', '1'])).status).toBe(0);
    await run(['add', '--force', 'd']);
    expect(await rows('list')).toEqual(entries);
  });

  test('a spreadsheet keeps a long title whole, and changes no time of registration', async () => {
    const title = prose('title', 183).trim();
    const { cwd, run, rows } = await create({
      ...manyTexts(1),
      'works.csv': `Price, net, EUR;path;title\r\n3,50;d/0.txt;${title}\r\n`,
      'later.csv': 'path,registered\nd/0.txt,2001-01-01T00:00:00.000Z',
      'word.csv': 'path,registered\nd/0.txt,no',
    });
    const register = async (sheet) =>
      (await run(['register', '--from', sheet, '--jobs', '1'])).status;
    expect(await register('works.csv')).toBe(0);
    const entries = await rows('list');
    expect(entries).toMatchObject([{ given: { name: title }, 'Price, net, EUR': '3,50' }]);
    writeFileSync(join(cwd, 'back.csv'), (await run(['list', '--csv'])).stdout);
    for (const [sheet, status] of [
      ['back.csv', 0],
      ['later.csv', 0],
      ['word.csv', 1],
    ])
      expect([await register(sheet), await rows('list')]).toEqual([status, entries]);
  });

  test('register --from names each bad row, and then stores none', async () => {
    const sheets = {
      'bad.csv':
        'path,title,identifier\nd/0.txt,Good\nd/9.txt,Gone\n,No path\nd/0.txt,Twice\nd/1.txt,Book,9.78316E+12\nd/2.txt,Comma,in,title\n',
      'equal.csv': 'path,title\nd/0.txt,River\nd/1.txt,River\nd/2.txt,Sea\n',
      'answered.csv':
        'path,title,extra,same work\nd/0.txt,River\nd/1.txt,River,,yes\nd/2.txt,River,1999\ncopy.txt,River\n',
      'both.csv': 'path,title\nd/0.txt,River\nd/9.txt,Gone\nd/1.txt,River\n',
      'fact.csv': 'path,width\nd/0.txt,30 cm\n',
    };
    const { run, rows } = await create({ ...manyTexts(3), 'copy.txt': prose('text 0'), ...sheets });
    const register = (sheet) => run(['register', '--from', sheet, '--json', '--jobs', '1']);
    const badRows = async (sheet) => (await register(sheet)).records().map(({ row }) => row);
    expect(await badRows('bad.csv')).toEqual([3, 4, 5, 6, 7]);
    expect(await badRows('equal.csv')).toEqual([2, 3]);
    expect(await badRows('both.csv')).toEqual([2, 3, 4]);
    expect(await register('fact.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/"width".*Rename/),
    });
    expect((await run(['export'])).stdout).toBe('');
    expect((await register('answered.csv')).status).toBe(0);
    expect(await rows('list')).toHaveLength(4);
  });

  test('a near title stops a single registration only in v1', async () => {
    const { run, rows } = await create(manyTexts(2));
    const register = (at, edition) =>
      run([
        'register',
        '--title',
        `The Silent River of the North ${at}`,
        '--license',
        'CC0',
        '--edition',
        edition,
        `d/${at}.txt`,
      ]);
    const statuses = [];
    for (const edition of ['iso', 'v1'])
      for (const at of [0, 1]) statuses.push((await register(at, edition)).status);
    expect(statuses).toEqual([0, 0, 0, 1]);
    expect(await rows('list', 'd/1.txt')).toMatchObject([{ license: 'CC0' }]);
  });

  test('what import and register gave stays when add reads the file again', async () => {
    const { cwd, run, rows } = await create({ 'a.txt': 'Ebb' });
    const [record] = (await iscc(['--json', '--name', 'Tides', 'a.txt'], { cwd })).records();
    const fields = { creator: 'Ann', license: 'CC0', shelf: 3 };
    await run(['import'], { input: JSON.stringify({ ...record, ...fields }) });
    expect(await rows('add', 'a.txt')).toMatchObject([
      { ...fields, name: 'Tides', iscc: record.iscc },
    ]);
    await run(['import'], { input: '{"path":"a.txt","shelf":4}' });
    appendFileSync(join(cwd, 'a.txt'), ' and flow');
    expect(await rows('register', '--extra', '1999', 'a.txt')).toMatchObject([
      { ...fields, shelf: 4, name: 'Tides', description: '1999' },
    ]);
  });

  test('export and import carry everything, odd names too', async () => {
    const from = await create({
      "d/'); DROP TABLE items;--\n.txt": prose('a'),
      'd/bad.pdf': '%PDF-1.4',
    });
    writeFileSync(Buffer.from(`${from.cwd}/d/caf\xe9.txt`, 'latin1'), prose('b'));
    await from.run(['add', 'd']);
    const { stdout, lines } = await from.run(['export']);
    expect(lines).toHaveLength(3);

    const to = await create({});
    const broken = await to.run(['import'], {
      input: `${stdout}{"path":"x","units":["nonsense"]}\n`,
    });
    expect(broken).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Nothing was imported.*line 4/),
    });
    expect((await to.run(['export'])).stdout).toBe('');
    await to.run(['import'], { input: Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le') });
    expect((await to.run(['export'])).stdout).toBe(stdout);
  });

  test('after kill -9, what was reported is there, and the next run does the rest', async () => {
    const {
      cwd,
      start: begin,
      rows,
      pairs,
    } = await create({
      ...manyTexts(99),
      // It keeps the first run from ending by itself.
      'd/last.held': 'last',
      ...HOLDER_FILES,
    });
    const { child, output, done } = begin('add', '--json', ...HOLDER, 'd');
    await until(() => output.stdout.includes('\n'));
    child.kill('SIGKILL');
    await done;
    const reported = output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => relative(cwd, JSON.parse(line).path));
    expect(reported.length).toBeLessThan(100);
    writeFileSync(join(cwd, 'open'), '');
    const statuses = await pairs('status', 'add', ...HOLDER, 'd');
    expect(reported.map((path) => statuses[path])).toEqual(reported.map(() => 'unchanged'));
    expect(await rows('list')).toHaveLength(100);
  });

  test('two processes can add at once to a new catalog', async () => {
    const { start: begin, rows } = await create({ ...manyTexts(60), ...manyTexts(60, 'e') });
    const runs = await Promise.all([begin('add', 'd', 'e').done, begin('add', 'e', 'd').done]);
    expect(runs.map(({ status }) => status)).toEqual([0, 0]);
    expect(await rows('list')).toHaveLength(120);
  });
}
