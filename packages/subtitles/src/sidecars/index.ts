// An entry of its own, so that naming tracks loads no parser and no encoding table.
export { languageLabel } from './language-label'
export { matchSidecars, type Sidecar } from './match-sidecars'
