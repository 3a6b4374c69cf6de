/**
 * The demuxers that ffmpeg may use: those for audio and video that know their files by content.
 * It is a list of what is allowed, so that a later ffmpeg can't bring one that opens other files.
 *
 * Left out are those that open other files or addresses (concat, hls, dash, imf, mlv, sdp), those
 * for images, subtitles and text, those that take any bytes for samples (raw AMR too), and the chip tunes of
 * libgme, which never end.
 */
export const DEMUXERS: readonly string[] = `
  3dostr 4xm aa aac aax ac3 ac4 ace acm act adp ads adx aea aiff aix alp amr anm apc ape
  apm argo_asf argo_brp argo_cvg asf ast au av1 avi avr avs avs2 avs3 bethsoftvid bfi bfstm bink
  binka boa bonk brstm c93 caf cavsvideo cdxl cine codec2 dcstr derf dfa dhav dirac dnxhd dsf
  dsicin dss dts dtshd dv dxa ea ea_cdata eac3 epaf evc film_cpk flac flic flv fsb fwse gdv genh
  gsm gxf h261 h263 h264 hca hcom hevc hnm idcin iff ifv ilbc ipmovie ipu ircam iss iv8 ivf ivr jv
  kux kvag libopenmpt live_flv lmlm4 loas luodat lvf lxf m4v matroska mca mgsts mlp mm mmf mods
  moflex mov mp3 mpc mpc8 mpeg mpegts mpegvideo mpjpeg msf msnwctcp mtaf mtv musx mv mxf nc
  nistsphere nsp nsv nut nuv obu ogg oma osq paf pmp pp_bnk psxstr pva pvf qcp qoa r3d redspark rka
  rl2 rm roq rpl rsd s337m scd sdr2 sds sdx ser sga shn siff simbiosis_imx smjpeg smk smush sol sox
  spdif svag svs swf tak thp tiertexseq tmv truehd tta ty vag vc1 vc1test vividas vivo vmd voc vpk
  vqf vvc w64 wav wavarc wc3movie wsaud wsd wsvqa wtv wv wve xa xmv xvag xwma yop yuv4mpegpipe
`
  .trim()
  .split(/\s+/);
