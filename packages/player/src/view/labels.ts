interface Named {
  readonly name?: string
  readonly language?: string
  readonly forced?: boolean
  readonly sidecar?: boolean
}

/** Such as `German: Commentary`. No two are alike, since media-chrome tells tracks apart by them. */
export function labelsFor(tracks: readonly Named[]): string[] {
  const labels = tracks.map((track, index) => labelFor(track) || `Track ${index + 1}`)
  return labels.map((label, index) => {
    const earlier = labels.slice(0, index).filter((other) => other === label).length
    return earlier === 0 ? label : `${label} (${earlier + 1})`
  })
}

function labelFor({ name = '', language, forced, sidecar }: Named): string {
  // The server has made a sidecar's name from its language and its marks.
  if (sidecar) return name
  const tongue = nameOfLanguage(language)
  const label = name.includes(tongue) ? name : [tongue, name].filter(Boolean).join(': ')
  return forced && !/forced/i.test(label) ? `${label} (forced)`.trim() : label
}

/** In that language itself, as sidecars are named, and as those who speak it look for it. */
function nameOfLanguage(tag: string | undefined): string {
  if (!tag || tag === 'und') return ''
  try {
    const name = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? tag
    return name.charAt(0).toUpperCase() + name.slice(1)
  } catch {
    return tag
  }
}
