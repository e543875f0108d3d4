export const STYLES = `
:host {
  display: block;
  position: relative;
  aspect-ratio: 16 / 9;
  overflow: hidden;
  container-type: inline-size;
  contain-intrinsic-inline-size: 640px;
  max-width: 100%;
  background: #000;
  color: #fff;
  --accent: var(--vs-accent, #6ea8ff);
}
:host([hidden]), [hidden]:not(media-chrome-menu) { display: none !important }
media-controller {
  position: absolute;
  inset: 0;
  background: none;
  --media-font-family: system-ui, sans-serif;
  --media-primary-color: #fff;
  --media-control-background: transparent;
  --media-control-hover-background: #fff2;
  --media-control-padding: 8px;
  --media-focus-box-shadow: inset 0 0 0 2px var(--accent);
  --media-range-bar-color: var(--accent);
  --media-range-track-background: #fff4;
  --media-range-track-border-radius: 2px;
  --media-preview-thumbnail-border-radius: 6px;
  --media-menu-background: #1c1d22;
  --media-menu-border-radius: 8px;
}
video { outline: none }
.controls {
  align-self: stretch;
  padding: 14px 8px 4px;
  background: linear-gradient(transparent, #000b 45%);
}
media-control-bar { display: flex }
media-control-bar > * { border-radius: 6px }
media-control-bar > [role="button"] { min-width: 24px; flex: 0 1 40px; padding-inline: 0 }
media-time-range { height: 26px }
media-time-display { flex: none; padding-block: 0; font-size: 13px; font-variant-numeric: tabular-nums }
.gap { flex: 1 }
media-chrome-menu { min-width: 130px; max-width: calc(100% - 16px); z-index: 2 }
media-chrome-menu-item > span { overflow: hidden; text-overflow: ellipsis }
media-chrome-menu-button svg {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}
[mediapipunavailable="unsupported"]:not(media-controller),
[mediafullscreenunavailable]:not(media-controller),
media-volume-range[mediavolumeunavailable],
.sound :is(media-pip-button, media-fullscreen-button) { display: none }

.start { display: none; position: absolute; width: 68px; cursor: pointer }
.start svg { border-radius: 50%; background: #000a; fill: #fff }
[mediapaused]:not([mediahasplayed]) .start { display: block }

/* Captions make way for the controls. */
:is([mediapaused], :not([userinactive])) > video::-webkit-media-text-track-container {
  transform: translateY(-64px);
}

.song { display: none }
.sound { background: linear-gradient(135deg, #1d2b50, #3b1f4b) }
.sound .controls { opacity: 1 }
.sound .song {
  display: grid;
  box-sizing: border-box;
  width: 100%;
  padding: 14px 16px 28px;
  font: 15px / 1.4 system-ui, sans-serif;
  background: linear-gradient(#000b, transparent);
  pointer-events: none;
}

.refusal {
  position: absolute;
  inset: 0;
  z-index: 1;
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 12px;
  padding: 16px;
  font: 15px / 1.45 system-ui, sans-serif;
  text-align: center;
  background: #16171b;
}
.refusal div { max-width: 36em; overflow: auto }
.refusal p { margin: 6px 0 0; color: #c4c7cf }
.refusal button { padding: 7px 16px; border: 0; border-radius: 6px; font: inherit; color: #000; background: #fff; cursor: pointer }

@container (width < 480px) {
  media-volume-range { display: none }
  .controls { padding: 8px 2px 0 }
  .start { width: 52px; margin-bottom: 36px }
  .refusal { font-size: 13px }
}`
