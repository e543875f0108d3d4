import { describe } from 'vitest'
import { testHttpBehaviour } from '../test/http-behaviour'
import { TRANSPORTS } from '../test/transports'

describe.for(TRANSPORTS)('$name', testHttpBehaviour)
