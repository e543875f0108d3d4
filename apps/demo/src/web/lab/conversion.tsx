import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { LabConversion } from '../../api'
import { call, useAction } from '../requests'
import { countOf } from '../ui/format'
import { DropZone } from '../ui/forms'
import { Problem } from '../ui/page'
import { Bench } from './bench'

const CODE = `import { parse, writeVtt } from '@vs/subtitles'

const track = parse(bytes)
console.log(track.format, track.encoding, track.warnings)

const vtt = writeVtt(track)`

const MESSY_TEXT =
  'My film\r\n\r\n1\r\n0:0:1,5 --> 0:0:3,0\r\n{\\an8}<I>Café & crème, déjà vu\r\n2\r\n00:00:04.000 --> 00:00:06.000\r\nÀ bientôt<br>mon frère\r\n'
// In a Western code page, as old files are.
const MESSY_FILE = new Blob([Uint8Array.from(MESSY_TEXT, (character) => character.charCodeAt(0))])

export function ConversionExperiment(): JSX.Element {
  const [result, setResult] = useState<LabConversion>()
  const { error, run } = useAction()
  function convert(file: Blob | undefined): void {
    setResult(undefined)
    if (file)
      void run(() => call<LabConversion>('POST', '/api/lab/subtitles', file).then(setResult))
  }
  return (
    <Bench
      title="Subtitles"
      about="Any format and any encoding becomes WebVTT. The file is not kept."
      code={CODE}
    >
      <DropZone
        label="Drop a subtitle file, or choose one"
        hint="Up to 512 KB"
        onFiles={([file]) => convert(file)}
      />
      <div class="actions">
        <button type="button" onClick={() => convert(MESSY_FILE)}>
          Try a messy one
        </button>
      </div>
      <Problem message={error} />
      {result && (
        <>
          <p role="status">
            {countOf(result.cues, 'cue')}, read as {result.format} in {result.encoding}
          </p>
          <ul class="outcomes">
            {result.warnings.map(({ line, message }) => (
              <li key={`${line} ${message}`}>
                <span class="muted">Line {line}</span> {message}
              </li>
            ))}
          </ul>
          <textarea readOnly rows={9} aria-label="The WebVTT" value={result.vtt} />
        </>
      )}
    </Bench>
  )
}
