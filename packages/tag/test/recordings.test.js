import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { tuneOf } from '@iscc-kit/testing/scenes';
import { FIELDS, fileOf, META_CODE, metaCodeOf, run, tagged } from './tagging.js';

describeWith('ffmpeg', 'a recording', () => {
  const tune = fileOf('tune.wav', tuneOf('tune', 0, 4));
  const FILM = '-f lavfi -i life=s=64x64:r=5:seed=1 -t 4 -g 5';
  const OLD = '-metadata title=Old -metadata artist=Nobody -metadata genre=Folk';

  function made(name, options) {
    const path = join(temporaryFolder(), name);
    expect(run('ffmpeg', '-i', tune, ...options.split(' '), path).status).toBe(0);
    return path;
  }

  function tagsOf(path) {
    const { format, streams } = JSON.parse(
      run('ffprobe', '-of', 'json', '-show_format', '-show_streams', path).stdout,
    );
    const all = Object.entries({ ...streams[0].tags, ...format.tags });
    return Object.fromEntries(all.map(([name, value]) => [name.toLowerCase(), value]));
  }

  /** The time and checksum of each packet from a second on, and any complaint. */
  function packetsOf(path, start) {
    const { stdout, stderr } = run(
      'ffmpeg',
      '-v',
      'error',
      '-err_detect',
      'crccheck',
      '-ss',
      start,
      '-i',
      path,
      ...'-map 0 -c copy -f framecrc -'.split(' '),
    );
    return { stdout, stderr };
  }

  test.each([
    ['a.mp3', OLD],
    ['3.mp3', `${OLD} -id3v2_version 3`],
    ['a.flac', OLD],
    ['a.ogg', `${OLD} -c:a libvorbis`],
    ['a.opus', OLD],
    ['a.wav', OLD],
    ['a.m4a', `${OLD} -movflags +faststart`],
    ['a.mp4', `${FILM} ${OLD}`],
    ['streaming.mp4', `${FILM} ${OLD} -movflags +faststart`],
    ['keys.mp4', `${FILM} ${OLD} -movflags +faststart+use_metadata_tags`],
    ['fragments.mp4', `${FILM} ${OLD} -movflags frag_keyframe+empty_moov`],
    ['a.mov', `${FILM} ${OLD}`],
    ['a.mkv', `${FILM} ${OLD} -cluster_time_limit 1000`],
    ['cues first.mkv', `${FILM} ${OLD} -cluster_time_limit 1000 -reserve_index_space 500`],
    ['live.mkv', `${FILM} ${OLD} -live 1`],
  ])('%s gets the fields, and keeps its packets and its other tags', async (name, options) => {
    const original = made(name, options);
    const copy = await tagged(await tagged(original, { name: 'Between', description: 'x' }));
    expect(tagsOf(copy)).toMatchObject({
      title: FIELDS.name,
      artist: FIELDS.creator,
      copyright: FIELDS.rights,
      genre: 'Folk',
    });
    expect(await metaCodeOf(copy)).toBe(META_CODE);
    for (const start of ['0', '2.5'])
      expect(packetsOf(copy, start)).toEqual(packetsOf(original, start));
  });

  test('comments that take more pages renumber the rest of an Ogg', async () => {
    const original = made('a.opus', OLD);
    const copy = await tagged(original, { meta: { words: 'x'.repeat(70_000) } });
    expect(packetsOf(copy, '0')).toEqual(packetsOf(original, '0'));
    const bytes = readFileSync(copy);
    const numbers = [...bytes.toString('latin1').matchAll(/OggS\0/g)].map(({ index }) =>
      bytes.readUInt32LE(index + 18),
    );
    expect(numbers).toEqual([...numbers.keys()]);
  });

  test('ID3v2.2 keeps its frames, and a new tag repeats what ID3v1 has', async () => {
    const sound = readFileSync(made('a.mp3', '-id3v2_version 0'));
    const old = Buffer.from('ID3\x02\0\0\0\0\0\x15TT2\0\0\x04\0OldTAL\0\0\x05\0Live', 'latin1');
    expect(tagsOf(await tagged(fileOf('a.mp3', Buffer.concat([old, sound]))))).toMatchObject({
      title: FIELDS.name,
      album: 'Live',
    });
    const last = Buffer.from(`TAG${'Old'.padEnd(30, '\0')}${'Ann'.padEnd(95, '\0')}`);
    const copy = await tagged(fileOf('a.mp3', Buffer.concat([sound, last])), {
      license: FIELDS.license,
    });
    expect(await pool.identify(copy)).toMatchObject({
      name: 'Old',
      creator: 'Ann',
      license: FIELDS.license,
    });
  });

  test.each([
    ['a.mp3', '-metadata x=application/c2pa', ''],
    [
      'a.mp4',
      FILM,
      '\0\0\0\x18uuid\xd8\xfe\xc3\xd6\x1b\x0e\x48\x3c\x92\x97\x58\x28\x87\x7e\xc4\x81',
    ],
  ])('%s with a C2PA manifest is refused', async (name, options, end) => {
    const bytes = Buffer.concat([readFileSync(made(name, options)), Buffer.from(end, 'latin1')]);
    await expect(tagged(fileOf(name, bytes))).rejects.toThrow(/C2PA manifest/);
  });
});
