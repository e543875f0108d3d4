import { commandFacts, variableFacts } from './command-line'
import { demoFacts } from './demo'
import { exportFacts } from './exports'
import { playbackFacts } from './playback-routes'

/** By the name of its file in a record, what lists a part of the surface, one fact to a line. */
export const FACTS = {
  'exports.txt': exportFacts,
  'commands.txt': commandFacts,
  'variables.txt': variableFacts,
  'playback-routes.txt': playbackFacts,
  'demo.txt': demoFacts,
}
