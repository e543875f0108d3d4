import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { outsideProgram } from 'vs-test-kit'
import { CARDS, edited } from './cards'

export const SECONDS = 13

const HERE = fileURLToPath(import.meta.url)
// Named for this file's text, so that clips are made once, and anew when a recipe changes.
const FOLDER = join(
  HERE,
  '../../node_modules/.cache',
  `clips-${createHash('sha256')
    .update(readFileSync(HERE))
    .update(readFileSync(join(HERE, '../cards.ts')))
    .digest('hex')
    .slice(0, 8)}`,
)

const picture = `-f lavfi -i testsrc2=s=160x90:r=24000/1001:d=${SECONDS}`
const tone = (rate = 48000, hertz = 440, seconds = SECONDS) =>
  `-f lavfi -i sine=f=${hertz}:r=${rate}:d=${seconds}`
const H264 = '-c:v libx264 -preset veryfast -bf 3 -g 48 -sc_threshold 0'
const HEVC = '-c:v libx265 -preset ultrafast -x265-params keyint=48:log-level=error'
const VP9 = '-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 48'
const withAudio = (codec, rate?) =>
  `-i @h264.mkv ${tone(rate)} -map 0:v -map 1 -c:v copy -c:a ${codec}`
const rising = (codec) =>
  `-i @h264.mkv -f lavfi -i aevalsrc=0.5*sin(2*PI*(400*t+200*t*t)):s=48000:d=${SECONDS} -map 0:v -map 1 -c:v copy -ac 2 -c:a ${codec}`
const withCover = `${tone(44100)} -i @cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic -metadata title=Tïtle -metadata artist=Artist`
const withTexts = '-i @h264.mkv -i @words.srt -i @words.srt -map 0 -map 1 -map 2 -c copy'
const LANGUAGES = '-metadata:s:s:0 language=ger -metadata:s:s:1 language=fre'

const truncated = (whole) => (path) => {
  const bytes = readFileSync(path(whole))
  return bytes.subarray(0, bytes.length >> 1)
}

const chapter = (start, end, title) =>
  `[CHAPTER]\nTIMEBASE=1/10\nSTART=${start}\nEND=${end}\ntitle=${title}\n`

/** The arguments of ffmpeg or of `mkvmerge`, in which `@name` is another clip; or a function that gives the bytes. */
const RECIPES = {
  ...CARDS,
  'h264.mkv': `${picture} ${tone()} ${H264} -c:a aac`,
  'h264.mp4': '-i @h264.mkv -c copy -movflags +faststart',
  'h264.mov': '-i @h264.mkv -c copy',
  'h264.ts': '-i @h264.mkv -c copy',
  'h264.flv': '-i @h264.mkv -c copy',
  'fragmented.mp4': '-i @ac3.mkv -c copy -movflags frag_keyframe+delay_moov',
  'trimmed.mp4': '-ss 1 -i @two-audio.mkv -map 0 -c copy',
  'open-gop.ts': `${picture} ${tone()} ${H264} -x264-params open-gop=1 -c:a aac`,
  'silent.ts': '-i @h264.mkv -an -c copy',
  'hevc.mkv': `${picture} ${tone()} ${HEVC} -c:a aac`,
  'hev1.mp4': '-i @hevc.mkv -c copy',
  'hvc1.mp4': '-i @hevc.mkv -c copy -tag:v hvc1',
  'hevc-10-bit.ts': `${picture} ${HEVC} -pix_fmt yuv420p10le`,
  '10-bit.mkv': `${picture} ${tone()} ${H264} -pix_fmt yuv420p10le -c:a ac3`,
  '444.mp4': `${picture} ${tone()} ${H264} -pix_fmt yuv444p -c:a aac`,
  'ac3.mkv': withAudio('ac3'),
  // More than the probe reads.
  'ac3-long.mkv': '-stream_loop 19 -i @ac3.mkv -c copy',
  'ac3.mp4': withAudio('ac3', 44100),
  'ac3.ts': withAudio('ac3', 44100),
  'ac3-5.1.mkv': withAudio('ac3 -ac 6', 44100),
  'eac3.mkv': withAudio('eac3'),
  'dts.mkv': withAudio('dca -strict -2 -ac 6'),
  'truehd.mkv': withAudio('truehd -strict -2 -ac 2'),
  'flac-96k.mkv': withAudio('flac', 96000),
  'rising-dts.mkv': rising('dca -strict -2'),
  'rising-truehd.mkv': rising('truehd -strict -2'),
  'rising-pcm.mkv': rising('pcm_s24le'),
  'vorbis.mkv': withAudio('libvorbis', 44100),
  'opus.mkv': withAudio('libopus'),
  'mp3.ts': withAudio('libmp3lame', 44100),
  'mp2.ts': withAudio('mp2'),
  'mp2.mkv': withAudio('mp2', 44100),
  'latm.ts': withAudio('aac -mpegts_flags latm'),
  'pcm.mov': withAudio('pcm_s16le'),
  'aac-5.1.ts': withAudio('aac -ac 6'),
  'short-audio.ts': `-i @h264.mkv ${tone(48000, 440, 3)} -map 0:v -map 1 -c:v copy -c:a aac`,
  'short-ac3.mkv': `-i @h264.mkv -itsoffset 5 ${tone(48000, 440, 2)} -map 0:v -map 1 -c:v copy -c:a ac3`,
  'two-audio.mkv': `-i @h264.mkv ${tone(48000, 1000)} -map 0 -map 1 -c copy -c:a:1 ac3 -metadata:s:a:0 language=eng -metadata:s:a:1 language=ger -metadata:s:a:1 title=A"B\n#EXT`,
  'vp9.webm': `${picture} ${tone()} ${VP9} -c:a libopus`,
  'vp9-no-cues.webm': '-i @vp9.webm -c copy -live 1',
  'av1.mkv': `${picture} ${tone()} -c:v libaom-av1 -usage realtime -cpu-used 8 -g 48 -c:a ac3`,
  'vfr.mkv': `${picture} ${tone()} -vf select=lt(mod(n\\,60)\\,30)+not(mod(n\\,7)) -fps_mode vfr ${H264} -c:a ac3`,
  'one-key-frame.mkv': `${picture} ${tone()} ${H264} -g 999 -c:a ac3`,
  'late-start.mkv': '-i @h264.mkv -c copy -output_ts_offset 100',
  'no-cues.mkv': '-i @h264.mkv -c copy -live 1',
  'mpeg2.ts': `${picture} ${tone()} -c:v mpeg2video -c:a ac3`,
  'mpeg4.avi': `${picture} ${tone()} -c:v mpeg4 -c:a libmp3lame`,
  'encrypted.mp4': `-i @h264.mkv -c copy -encryption_scheme cenc-aes-ctr -encryption_key ${'1'.repeat(32)} -encryption_kid ${'2'.repeat(32)}`,
  'dark-start.mp4': `${picture} -vf drawbox=c=black:t=fill:enable=lt(t\\,8) ${H264}`,
  'black.mp4': `-f lavfi -i color=black:s=160x90:d=1 ${H264}`,
  'cover.png': '-f lavfi -i testsrc2=s=32x32 -frames:v 1',
  'cover.mp3': withCover,
  'cover.flac': withCover,
  'alac.m4a': `${withCover} -c:a alac`,
  'subtitles.mkv': `${withTexts} -c:s:1 ass ${LANGUAGES}`,
  'subtitles-no-cues.mkv': `${withTexts} -c:s:1 ass -live 1`,
  'subtitles.mp4': `${withTexts} -c:s mov_text ${LANGUAGES}`,
  'subtitles.webm': '-i @vp9.webm -i @words.srt -map 0 -map 1 -c copy -c:s webvtt',
  'subtitles-late.mkv': '-i @subtitles.mkv -map 0 -c copy -output_ts_offset 100',
  'subtitles-late-ac3.mkv': '-i @subtitles.mkv -map 0 -c copy -c:a ac3 -output_ts_offset 100',
  // Something for each menu of a player.
  'everything.mkv': `-f lavfi -i testsrc2=s=854x480:r=10:d=6 ${tone(48000, 440, 6)} -i @words.srt -i @chapters.txt -t 6 -map 0 -map 1 -map 1 -map 2 -map_chapters 3 ${H264} -g 20 -c:a aac -metadata:s:a:0 language=eng -metadata:s:a:1 language=ger -metadata:s:a:1 title=Commentary -metadata:s:s:0 language=fre`,
  'one-sound.mkv': '-i @everything.mkv -map 0 -map -0:a:1 -c copy',
  'chapters.txt': () => `;FFMETADATA1\n${chapter(0, 45, 'Öne <b>')}${chapter(45, 130, 'Two')}`,
  'chapters.mkv': '-i @h264.mkv -i @chapters.txt -map 0 -map_chapters 1 -c copy',
  'chapters.mp4': '-i @chapters.mkv -c copy -movflags disable_chpl',
  'both-chapters.mp4': '-i @chapters.mkv -c copy',
  // ffmpeg cannot leave the chapter track out, so it is made a track of no known kind.
  'nero-chapters.mp4': edited('both-chapters.mp4', (text) =>
    text.replaceAll('tref', 'free').replace(/(hdlr.{8})text/s, '$1meta'),
  ),
  'dark-start.ts': '-i @dark-start.mp4 -c copy',
  // More than the kernel's buffers hold.
  'large.mkv': '-stream_loop 199 -i @h264.mkv -c copy',
  'words.srt': () =>
    '1\n00:00:01,000 --> 00:00:02,500\nGrüße, 1 < 2\n\n2\n00:00:09,000 --> 00:00:11,000\nTwo\nlines\n',
  'truncated.mkv': truncated('h264.mkv'),
  'truncated.mp4': truncated('h264.mp4'),
  'no-moov.mov': truncated('h264.mov'),
  'truncated.ts': truncated('h264.ts'),
  'text.mp4': () => 'This is no video.\n'.repeat(500),
  'empty.mp4': () => '',
}

/** The path of a clip, which is made when it is first asked for. */
export function clip(context, name) {
  const ffmpeg = outsideProgram(context, 'ffmpeg')
  const path = join(FOLDER, name)
  if (existsSync(path)) return path

  mkdirSync(FOLDER, { recursive: true })
  const draft = join(FOLDER, `${process.pid}-${name}`)
  const recipe = RECIPES[name]
  const other = (needed) => clip(context, needed)
  if (typeof recipe === 'function') writeFileSync(draft, recipe(other))
  else {
    const args = recipe.split(' ').map((word) => (word[0] === '@' ? other(word.slice(1)) : word))
    if (args[0] === 'mkvmerge')
      execFileSync(outsideProgram(context, 'mkvmerge'), ['-q', '-o', draft, ...args.slice(1)])
    else execFileSync(ffmpeg, ['-v', 'error', '-y', ...args, draft])
  }
  try {
    // Not a rename: another worker may be serving its own copy, which must not be replaced.
    linkSync(draft, path)
  } catch (error) {
    if (error.code !== 'EEXIST') throw error
  }
  rmSync(draft)
  return path
}
