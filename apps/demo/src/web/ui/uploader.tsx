import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { DetailedError, Upload } from 'tus-js-client'
import { formatBytes } from './format'
import { DropZone, Row } from './forms'

interface UploaderProps {
  readonly label: string
  readonly hint: string
  /** Makes the files subtitles of this video. */
  readonly mediaId?: string
  onDone?(): void
}

type State = 'sending' | 'paused' | 'failed' | 'done'

export function Uploader({ label, hint, mediaId, onDone }: UploaderProps): JSX.Element {
  const [files, setFiles] = useState<File[]>([])
  return (
    <>
      <DropZone
        multiple
        label={label}
        hint={hint}
        onFiles={(more) => setFiles((earlier) => [...earlier, ...more])}
      />
      <ul class="rows">
        {files.map((file, index) => (
          <Transfer key={`${index} ${file.name}`} file={file} mediaId={mediaId} onDone={onDone} />
        ))}
      </ul>
    </>
  )
}

function Transfer({
  file,
  mediaId,
  onDone,
}: { file: File } & Pick<UploaderProps, 'mediaId' | 'onDone'>): JSX.Element {
  const [[state, reason], setState] = useState<[State, string?]>(['sending'])
  const [sent, setSent] = useState(0)
  const upload = useRef<Upload>(undefined)

  useEffect(() => {
    const own = new Upload(file, {
      endpoint: '/api/uploads',
      metadata: { filename: file.name, ...(mediaId && { mediaId }) },
      chunkSize: 16 * 2 ** 20,
      storeFingerprintForResuming: !mediaId,
      removeFingerprintOnSuccess: true,
      onProgress: setSent,
      onError: (error) => setState(['failed', reasonOf(error)]),
      onSuccess(): void {
        setState(['done'])
        onDone?.()
      },
    })
    upload.current = own
    // Choosing the same file again, even after a restart, goes on where it stopped.
    void own.findPreviousUploads().then(([earlier]) => {
      if (earlier) own.resumeFromPreviousUpload(earlier)
      own.start()
    })
    return () => void own.abort()
  }, [file, mediaId])

  function toggle(): void {
    if (state === 'sending') void upload.current?.abort()
    else upload.current?.start()
    setState([state === 'sending' ? 'paused' : 'sending'])
  }

  const amount = `${formatBytes(sent)} of ${formatBytes(file.size)}`
  const notes = {
    sending: amount,
    paused: `Paused at ${amount}`,
    failed: (
      <span class="problem" role="alert">
        {reason}
      </span>
    ),
    done: 'Uploaded',
  }
  return (
    <Row name={file.name} note={notes[state]}>
      {state !== 'failed' && (
        <progress
          max={file.size || 1}
          value={state === 'done' ? file.size || 1 : sent}
          aria-label={file.name}
        />
      )}
      {state !== 'done' && (
        <button type="button" onClick={toggle}>
          {{ sending: 'Pause', paused: 'Resume', failed: 'Try again' }[state]}
        </button>
      )}
    </Row>
  )
}

function reasonOf(error: Error): string {
  const body = error instanceof DetailedError ? error.originalResponse?.getBody() : undefined
  if (!body) return 'The server cannot be reached.'
  return body.startsWith('{') ? JSON.parse(body).message : body
}
