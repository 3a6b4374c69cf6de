/** What a recording holds that a copy with the same sound and frames may lack. */
import type { Traits } from '@iscc-kit/registry';
import type { Seekable } from './binary.ts';
import { isFont } from './extras.ts';
import type { FfmpegJob } from './job.ts';
import type { Packets, StreamPackets } from './packets.ts';
import type { Media, Stream } from './probe.ts';
import { namedTags } from './tags/names.ts';
import { unshownIn } from './tags/unshown.ts';
import { codingOf, playedFrameRate, soundsIn } from './tracks.ts';

type Amount = [name: string, amount: number];
type Field = [name: string, value: string];

/** These say nothing of the work, or are a part of its track's digest or of a tag. */
const HARMLESS_SIDE_DATA = /^(?:Display Matrix|CPB properties|Audio Service Type|Replay Gain)$/i;
const HAS_ALPHA = /^(?:yuva|ya|gbrap|rgba|bgra|argb|abgr|ayuv|pal8)/;

/** How many of a pixel format's pixels in 100 have a colour of their own. */
function colourShareOf(format: string): number {
  if (/^(?:gray|mono|ya)/.test(format)) return 0;
  if (/420|41[01]|^nv12|^nv21/.test(format)) return 25;
  return /422|440/.test(format) ? 50 : 100;
}

/** A lossy codec has no depth and drops the highest sound, so it holds no more than a CD. */
function soundAmounts(stream: Stream): Amount[] {
  const { sample_rate, channels = 0, bits_per_raw_sample, bits_per_sample } = stream;
  const { lossless } = codingOf(stream);
  return [
    ['channels', channels],
    ['samples a second', Math.min(Number(sample_rate), lossless ? Infinity : 44_100)],
    ['bits a sample', (lossless && (Number(bits_per_raw_sample) || bits_per_sample)) || 16],
  ];
}

function videoAmounts(stream: Stream, packets: Readonly<StreamPackets>): Amount[] {
  const { pix_fmt = '', bits_per_raw_sample, color_transfer = '', color_primaries = '' } = stream;
  const depth = /(?:p|gray)(\d+)[lb]e$/.exec(pix_fmt)?.[1] ?? bits_per_raw_sample;
  return [
    ['frames a second', Math.round(playedFrameRate(stream, packets))],
    ['bits a sample', Number(depth) || (/(?:48|64)[lb]e$/.test(pix_fmt) ? 16 : 8)],
    ['colour resolution', colourShareOf(pix_fmt)],
    ['HDR', Number(/^(?:smpte2084|arib-std-b67)$/.test(color_transfer))],
    ['wide colours', Number(/^(?:bt2020|smpte43[12])$/.test(color_primaries))],
  ];
}

/** What a stream holds beside its tags. What the look doesn't play counts by its packets. */
function fieldsOf(stream: Stream, { mode, stream: main }: Media, hash = ''): Field[] {
  const { codec_type, codec_name, codec_tag_string = '', side_data_list = [], tags } = stream;
  const fields = side_data_list
    .filter(({ side_data_type = '' }) => side_data_type && !HARMLESS_SIDE_DATA.test(side_data_type))
    .map((data): Field => [data.side_data_type!, JSON.stringify(data)]);
  const add = (name: string, value = hash) => fields.push([name, value]);
  if (codec_type === 'audio') {
    if (/Atmos|DTS[-:]/.test(stream.profile ?? '')) add('object or high-resolution sound');
  } else if (stream.index === main.index) {
    const isMarked = tags?.alpha_mode ?? tags?.ALPHA_MODE;
    if (isMarked || HAS_ALPHA.test(stream.pix_fmt ?? '')) add('transparency');
  } else if (codec_type === 'video') {
    if (mode === 'audio') add('cover');
  } else if (codec_type === 'subtitle') add('subtitle styles', `${codec_name} ${hash}`);
  else if (codec_type === 'attachment') {
    if (isFont(stream)) add('fonts', `${tags?.filename} ${stream.extradata_size}`);
    // QuickTime's tracks of chapters and timecodes come as chapters and a tag.
  } else if (hash && !/^(?:text|tmcd)$/.test(codec_tag_string)) add('data tracks');
  return fields;
}

/** What follows the names of a stream's traits, such as ` of soundtrack 2`. */
function suffixOf(stream: Stream, { streams, stream: main }: Media): string {
  if (stream.index === main.index) return '';
  const { codec_type: type = 'data' } = stream;
  const alike = streams.filter(({ codec_type }) => codec_type === stream.codec_type);
  return ` of ${type === 'audio' ? 'soundtrack' : `${type} track`} ${alike.indexOf(stream) + 1}`;
}

function* allFields(media: Media, packets: Packets): Generator<Field> {
  const common = new Map(namedTags(media.tags));
  yield* common;
  for (const stream of media.streams) {
    yield* fieldsOf(stream, media, packets.get(stream.index)?.hash);
    for (const [name, value] of namedTags(stream.tags))
      if (common.get(name) !== value) yield [name + suffixOf(stream, media), value];
  }
  for (const { index, tags } of media.pictures)
    yield ['cover', [packets.get(index)?.hash, tags?.title].join()];
  // Containers round times in their own ways.
  for (const { start_time, tags } of media.chapters)
    yield ['chapters', JSON.stringify([Number(start_time).toFixed(1), namedTags(tags)])];
}

export async function traitsOf(file: Seekable, job: FfmpegJob, media: Media, packets: Packets) {
  const { mode, stream } = media;
  const main = packets.get(stream.index);
  const amounts = [
    ...(mode === 'video' && main ? videoAmounts(stream, main) : []),
    ...soundsIn(media).flatMap((one) =>
      soundAmounts(one).map(([name, amount]): Amount => [name + suffixOf(one, media), amount]),
    ),
  ];
  const fields = new Map<string, string>();
  for (const [name, value] of [
    ...allFields(media, packets),
    ...(await unshownIn(file, job, media, packets)),
  ])
    fields.set(name, `${fields.get(name) ?? ''}${value}\0`);
  return {
    coding: codingOf(stream),
    amounts: Object.fromEntries(amounts),
    fields: Object.fromEntries(fields),
  } satisfies Traits;
}
