import type { FileSourceOptions, HttpSourceOptions } from '@vs/drivers'
import { BOOLEAN, oneOf, type Rules, rulesElsewhere, TEXT } from './checks'

/** With `root`, the path is untrusted and confined to that folder. */
export type LocalOptions = FileSourceOptions
/** How an origin is asked, and which private addresses may be. Default: none of them. */
export type RemoteOptions = HttpSourceOptions

export const LOCAL_RULES: Rules<LocalOptions> = {
  root: TEXT,
  dotfiles: BOOLEAN,
  followLinksOut: BOOLEAN,
  changing: oneOf(['cut', 'continue']),
}
export const REMOTE_RULES: Rules<RemoteOptions> = {
  ...rulesElsewhere('headers', 'allowHosts', 'allowPrivateNetwork'),
  ...rulesElsewhere('timeout', 'retries', 'dispatcher', 'envProxy'),
  ignoreEtag: BOOLEAN,
}
