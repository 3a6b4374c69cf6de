/** The tracks that a look plays side by side. */
import type { Coding, SoundTrack, Track, VideoTrack } from '@iscc-kit/registry';
import { unsupported } from './log.ts';
import type { Packets, StreamPackets } from './packets.ts';
import { frameRateOf, type Media, type Stream } from './probe.ts';
import { turnsOf } from './video.ts';

/** Codecs that have a lossy mode too, such as H.264 and JPEG 2000, count as lossy. WavPack's is rare. */
const LOSSLESS =
  /^(?:pcm_[suf]\d.*|pcm_(?:bluray|dvd)|flac|alac|ape|wavpack|tta|tak|shorten|mlp|truehd|wmalossless|mp4als|ralf|rawvideo|ffv1|ffvhuff|huffyuv|utvideo|magicyuv|lagarith|png|qtrle|v210)$/;

export const codingOf = ({ codec_name: codec = '' }: Stream): Coding => ({
  codec,
  lossless: LOSSLESS.test(codec),
});

export const soundsIn = ({ streams }: Media) =>
  streams.filter(({ codec_type }) => codec_type === 'audio');

/** `playing` is all that changes how the same packets play. */
function coded(stream: Stream, packets: Readonly<StreamPackets>, playing: unknown[]) {
  const { hash, bytes, start, end, times } = packets;
  if (!(end > start)) throw unsupported('one of its tracks has no length');
  return {
    coding: { ...codingOf(stream), quality: (8 * bytes) / (end - start) },
    digest: [stream.codec_name, hash, ...playing].join(),
    times: [start, ...times, end],
  };
}

function soundOf(stream: Stream, packets: Readonly<StreamPackets>): SoundTrack {
  const { sample_rate, channels = 0 } = stream;
  return {
    kind: 'sound',
    ...coded(stream, packets, [sample_rate, channels]),
    sampleRate: Number(sample_rate),
    channels,
  };
}

/** Measured, as a container's word is a guess where the rate varies. */
export const playedFrameRate = (
  stream: Stream,
  { count, hidden, start, end }: Readonly<StreamPackets>,
) => (end > start ? (count - hidden) / (end - start) : (frameRateOf(stream) ?? 1));

function videoOf(stream: Stream, packets: Readonly<StreamPackets>): VideoTrack {
  const [across = 1, down = 1] = stream.sample_aspect_ratio?.split(':').map(Number) ?? [];
  const sides = [Math.round(stream.width! * (across / down || 1)), stream.height!];
  const turns = turnsOf(stream);
  const [width = 0, height = 0] = turns[0]?.startsWith('transpose') ? sides.toReversed() : sides;
  const isFullRange = stream.color_range === 'pc';
  return {
    kind: 'video',
    ...coded(stream, packets, [width, height, ...turns, isFullRange, packets.hidden]),
    width,
    height,
    frameRate: playedFrameRate(stream, packets),
  };
}

export function tracksOf(media: Media, all: Packets): Track[] {
  return media.streams.flatMap((stream): Track[] => {
    const packets = all.get(stream.index);
    if (stream.codec_type === 'subtitle')
      return [{ kind: 'subtitles', times: packets?.times ?? [] }];
    const isSound = stream.codec_type === 'audio';
    if (!isSound && stream.index !== media.stream.index) return [];
    if (!packets) throw unsupported('one of its tracks is empty');
    return [isSound ? soundOf(stream, packets) : videoOf(stream, packets)];
  });
}
