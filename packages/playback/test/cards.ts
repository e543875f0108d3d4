// A test card lasts 12 s. A viewer must see it as 16:9, with red and green above blue and white, and
// with a centre that flashes at each beep. Those come at uneven times, so a lost or shifted stretch shows.
import { readFileSync } from 'node:fs'

export const CARD_SECONDS = 12
export const FLASHES = [1, 3.4, 6.2, 8, 11.2]

const isOn = FLASHES.map((time) => `between(t,${time - 0.001},${time + 0.4})`).join('+')
const box = (colour, x, y, size, more = '') =>
  `drawbox=iw*${x}:ih*${y}:iw*${size}:ih*${size}:${colour}:fill${more}`
const drawing = [
  ...[box('red', 0, 0, 0.5), box('lime', 0.5, 0, 0.5), box('blue', 0, 0.5, 0.5)],
  ...[box('black', 0.4, 0.4, 0.2), box('white', 0.4, 0.4, 0.2, `:enable='${isOn}'`)],
]
const card = (size) =>
  `-f lavfi -i color=white:s=${size}:r=25:d=${CARD_SECONDS},${drawing} -f lavfi -i aevalsrc='0.4*sin(880*PI*t)*(${isOn})':s=48000:d=${CARD_SECONDS}`

const CARD = '-i @card.mkv'
const X264 = '-c:v libx264 -preset veryfast -g 50 -sc_threshold 0'
const X265 = '-c:v libx265 -preset ultrafast -x265-params log-level=error:keyint=125'
const GRAIN = '-f lavfi -i testsrc2=s=854x480:r=15,noise=c0s=30:c0f=t -f lavfi -i sine -t 8'
const COPY = '-i @card.mp4 -i @card.mkv -map 0:v -map 1:a -c:v copy'
const hdr = (transfer) =>
  `${CARD} -vf zscale=min=470bg:pin=709:tin=709:m=2020_ncl:p=2020:t=${transfer}:npl=203,format=yuv420p10le ${X265} -color_primaries bt2020 -color_trc ${transfer} -colorspace bt2020nc -c:a aac`
const firstHalf = (more) => `${CARD} -t 6 ${more}`
const secondHalf = (more) => `-ss 6 ${CARD} ${more}`
const joined =
  (...names) =>
  (path) =>
    Buffer.concat(names.map((name) => readFileSync(path(name))))
export const edited = (original, edit) => (path) =>
  Buffer.from(edit(readFileSync(path(original), 'latin1')), 'latin1')

/** A Blu-ray subtitle: a yellow bar across the bottom, from 5 s to 9 s. */
function pgs() {
  const segment = (seconds, type, hex) => {
    const body = Buffer.from(hex.replaceAll(' ', ''), 'hex')
    const head = Buffer.concat([
      Buffer.from('PG'),
      Buffer.alloc(8),
      Buffer.of(type, body.length >> 8, body.length & 255),
    ])
    head.writeUInt32BE(seconds * 90_000, 2)
    return Buffer.concat([head, body])
  }
  const screen = '00a0 005a 10'
  const window = '01 00 0014 004c 0078 000c'
  return Buffer.concat([
    segment(5, 0x16, `${screen} 0000 80 00 00 01 0000 00 00 0014 004c`),
    segment(5, 0x17, window),
    segment(5, 0x14, '00 00 01 d2 92 10 ff'),
    segment(5, 0x15, `0000 00 c0 00004c 0078 000c ${'00c07801 0000'.repeat(12)}`),
    segment(5, 0x80, ''),
    segment(9, 0x16, `${screen} 0001 00 00 00 00`),
    segment(9, 0x17, window),
    segment(9, 0x80, ''),
  ])
}

/** An `hvcC` that says it has no arrays, which leaves the parameter sets to the frames. */
const withoutArrays = (text) => {
  const count = text.indexOf('hvcC') + 4 + 22
  return `${text.slice(0, count)}\0${text.slice(count + 1)}`
}

/** The byte that a `colr` box loses goes to a `free` box, along with the `pasp` after it. */
const withShortColour = (text) =>
  text.replace(
    /.{4}(colrnclx.{6}).{5}pasp.{8}/s,
    (_, kept) => `\0\0\0\x12${kept}\0\0\0\x11free${'\0'.repeat(9)}`,
  )

export const CARDS = {
  'card.mkv': `${card('160x90')} -c:v ffv1 -c:a pcm_s16le`,
  'card.mp4': `${CARD} ${X264} -c:a aac`,

  // What an ordinary folder holds.
  'card-ac3.mkv': `${COPY} -c:a ac3 -ac 6`,
  'card-hevc.mkv': `${CARD} -pix_fmt yuv420p10le ${X265} -c:a eac3 -ac 6`,
  'card-pq.mkv': hdr('smpte2084'),
  'card-hlg.mp4': hdr('arib-std-b67'),
  'card-sideways.mov': `${CARD} -vf transpose=1 ${X265} -tag:v hvc1 -c:a aac`,
  'card-phone.mov': '-i @card-sideways.mov -c copy -metadata:s:v rotate=90',
  'card-xvid.avi': `${CARD} -c:v mpeg4 -vtag XVID -bf 2 -q:v 4 -c:a libmp3lame`,
  'card-dvd.mpg': `${CARD} -vf scale=180:144,setdar=16/9,setfield=tff -c:v mpeg2video -flags +ilme+ildct -q:v 4 -c:a ac3 -f vob`,
  'card-broadcast.ts': `${CARD} -c:v mpeg2video -q:v 4 -c:a mp2 -output_ts_offset 40000`,
  'card-wrap.ts': `${CARD} -c:v mpeg2video -q:v 4 -c:a mp2 -output_ts_offset 95438`,
  'card.h264': '-i @card.mp4 -c copy',
  'card.m2v': `${CARD} -q:v 4`,
  'card.gif': CARD,
  'card.wmv': `${CARD} -c:v wmv2 -q:v 4 -c:a wmav2`,
  'card.flv': `${CARD} -c:v flv -q:v 4 -c:a libmp3lame -ar 44100`,
  'card-live.flv': '-i @card.mp4 -c copy -flvflags no_duration_filesize+no_metadata',
  'card-1st.flv': firstHalf(`${X264} -c:a aac -flvflags no_metadata`),
  'card-2nd.flv': secondHalf(
    `-vf scale=320:180 ${X264} -c:a aac -output_ts_offset 6.08 -flvflags no_metadata`,
  ),
  // A stream that goes on with another size, and with no second file header.
  'card-resized.flv': (path) =>
    Buffer.concat([
      readFileSync(path('card-1st.flv')),
      readFileSync(path('card-2nd.flv')).subarray(13),
    ]),
  'card.ogv': `${CARD} -c:v libtheora -q:v 6 -c:a libvorbis`,
  'card.dv': `${CARD} -vf scale=720:576,setdar=16/9 -pix_fmt yuv420p -ac 2`,
  'card-prores.mov': `${CARD} -pix_fmt yuv422p10le -c:v prores_ks -profile:v 0 -c:a pcm_s16le`,
  'card-screen.mkv': `${CARD} -vf mpdecimate=max=40 -fps_mode vfr ${X265} -c:a libopus`,
  'card-120fps.mkv': `${CARD} -vf fps=120,scale=161:91 -pix_fmt yuv444p -c:v ffv1 -c:a flac`,

  // Odd files.
  'card-pce.ts': `${COPY} -c:a aac -af aformat=channel_layouts=5.1(side)`,
  'card-pce-two.mkv':
    '-i @card-pce.ts -map 0:v -map 0:a -map 0:a -c:v copy -c:a aac -af aformat=channel_layouts=5.1(side)',
  'card-mulaw.mov': `${COPY} -c:a pcm_mulaw -ar 8000`,
  'card-1st.ts': firstHalf(`${X264} -bf 0 -c:a aac -ac 2`),
  'card-2nd.ts': secondHalf(`${X264} -bf 0 -c:a aac -ac 2`),
  'card-2nd-5.1.ts': secondHalf(`${X264} -bf 0 -c:a aac -ac 6 -output_ts_offset 6`),
  'card-2nd-44k.ts': secondHalf(`${X264} -bf 0 -c:a aac -ac 2 -ar 44100 -output_ts_offset 6`),
  'card-2nd-later.ts': secondHalf(`${X264} -bf 0 -c:a aac -ac 2 -output_ts_offset 600`),
  'card-channels-change.ts': joined('card-1st.ts', 'card-2nd-5.1.ts'),
  'card-rate-changes.ts': joined('card-1st.ts', 'card-2nd-44k.ts'),
  'card-joined.ts': joined('card-1st.ts', 'card-2nd.ts'),
  'card-jump.ts': joined('card-1st.ts', 'card-2nd-later.ts'),
  'card-1st-mpeg2.ts': firstHalf('-c:v mpeg2video -q:v 4 -c:a ac3 -ac 2'),
  'card-2nd-mpeg2.ts': secondHalf('-vf scale=320:180 -c:v mpeg2video -q:v 4 -c:a ac3 -ac 6'),
  'card-all-changes.ts': joined('card-1st-mpeg2.ts', 'card-2nd-mpeg2.ts'),
  'card-1st.vob': firstHalf('-vf noise=c0s=8:c0f=t -c:v mpeg2video -q:v 2 -c:a ac3'),
  'card-2nd.vob': secondHalf('-vf noise=c0s=8:c0f=t -c:v mpeg2video -q:v 2 -c:a ac3'),
  'card-joined.vob': joined('card-1st.vob', 'card-2nd.vob'),
  'card-negative.mkv': '-i @card.mp4 -c copy -output_ts_offset -0.5 -avoid_negative_ts disabled',
  'card-opus.ts': `${COPY} -c:a libopus`,
  'card-aac.m2ts': `${COPY} -c:a aac -ac 2 -mpegts_m2ts_mode 1`,
  'card-radio-first.ts':
    '-i @card.mp4 -f lavfi -i sine=d=12 -map 1 -map 0 -c:v copy -c:a aac -program st=0 -program st=1:st=2',
  'card-two-video.mkv':
    '-f lavfi -i color=red:s=64x64:d=0.04 -i @card.mp4 -map 0 -map 1 -c copy -c:v:0 libx264 -disposition:v:0 0 -disposition:v:1 default',
  'card-gap.ts': `${COPY} -af aselect='not(between(t,2,3))' -c:a aac -pes_payload_size 0`,
  'card-gap.mkv': '-i @card-gap.ts -c copy',
  'card-long-gap.mkv': `${COPY} -af aselect='not(between(t,3.9,6))' -c:a aac -ac 6`,
  'card-late-audio.ts': `${COPY} -af atrim=start=0.9 -c:a aac`,
  'card-late-opus.mkv': `${COPY} -af atrim=start=0.9 -c:a libopus -live 1`,
  'card-late-video.mkv': `${CARD} -vf trim=start=0.8 -fps_mode passthrough ${X264} -c:a ac3`,
  'card-short-video.mkv': `${CARD} -vf trim=end=5 ${X264} -c:a ac3`,
  'card-trimmed.mp4': '-ss 3.3 -i @card.mp4 -c:v copy -c:a ac3',
  'card-tagged.mp4': `${CARD} ${X264} -c:a ac3 -colorspace bt470bg -color_primaries bt709 -color_trc bt709 -movflags write_colr`,
  'card-short-colr.mp4': edited('card-tagged.mp4', withShortColour),
  'card-hev1.mp4': `${CARD} ${X265}:repeat-headers=1 -c:a aac`,
  'card-in-band.mp4': edited('card-hev1.mp4', withoutArrays),
  'card-open-gop.mp4': `${CARD} ${X264} -x264-params open-gop=1:bframes=3:b-adapt=0 -c:a aac`,
  'card-open-gop.mkv': '-i @card-open-gop.mp4 -c copy',
  'card-open-gop.ts': '-i @card-open-gop.mp4 -c copy',
  'card-interlaced.ts': `${CARD} -vf scale=160:96,setdar=16/9,setfield=tff ${X264} -flags +ilme+ildct -c:a ac3`,
  'card-fake-interlaced.mp4': `${CARD} -vf scale=160:96,setdar=16/9 ${X264} -x264-params fake-interlaced=1 -c:a aac`,
  'card-padded.mp4': `${CARD} -vf pad=160:120:0:10 ${X264} -c:a aac`,
  'card-cropped.mkv': 'mkvmerge --cropping 0:0,10,0,20 @card-padded.mp4',
  'card-zlib-audio.mkv': 'mkvmerge --compression 1:zlib @card.mp4',
  'card-zlib-video.mkv': 'mkvmerge --compression 0:zlib @card.mp4',
  'tiny.ts': `${CARD} -t 0.1 ${X264} -c:a mp2`,
  'combed.ts': `-f lavfi -i color=black:s=160x96:r=50:d=2,geq=lum='255*lt(mod(X+4*N,64),32)':cb=128:cr=128,tinterlace=interleave_top,setfield=tff ${X264} -flags +ilme+ildct`,

  // For ladders and runs.
  'card-480p.mkv': `${card('854x480')} -t 4 -c:v mpeg4 -q:v 4 -c:a ac3`,
  'grain.mkv': `${GRAIN} -t 4 -c:v mpeg4 -q:v 6 -c:a ac3 -ac 6`,
  'grain.mp4': `${GRAIN} ${X264} -preset ultrafast -g 60 -b:v 2500k -c:a aac`,
  'long.mkv': '-stream_loop 9 -i @card-hevc.mkv -c:v copy -c:a ac3 -ac 1',
  'grain-long.mp4': '-stream_loop 9 -i @grain.mp4 -c copy',
  'speech.mkv': `-i @card.mp4 -f lavfi -i aevalsrc=${['0', '0', 'lt(t\\,1)', '0', '0', '0'].map((gate) => `max(${gate}\\,gt(t\\,2))*0.99*sin(880*PI*t)`).join('|')}:c=5.1:s=48000 -t 4 -map 0:v -map 1 -c:v copy -c:a ac3`,

  'bar.sup': pgs,
  'card-pgs.mkv': '-copyts -i @card.mp4 -i @bar.sup -map 0 -map 1 -c copy',
  'card-vobsub.mkv': '-fix_sub_duration -i @card-pgs.mkv -map 0 -c copy -c:s dvdsub -s:s 160x90',
}
