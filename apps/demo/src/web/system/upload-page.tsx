import type { JSX } from 'preact'
import { OnlyFor } from '../session/only-for'
import { Page } from '../ui/page'
import { Uploader } from '../ui/uploader'
import { DownloadsPanel } from './downloads-panel'

export function UploadPage(): JSX.Element {
  return (
    <Page title="Add videos" width="medium">
      <OnlyFor admins>
        <Uploader
          label="Drop video or audio here, or choose files"
          hint="They start unlisted. Add subtitles on a video’s own page."
        />
        <p class="muted footnote">
          Leaving this page pauses an upload. Choose the same file again to go on where it stopped.
        </p>
        <DownloadsPanel />
      </OnlyFor>
    </Page>
  )
}
