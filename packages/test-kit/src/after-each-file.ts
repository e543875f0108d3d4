// A set-up file of Vitest, since a running test cannot add a hook to its file.
import { afterAll } from 'vitest'
import { closeChromium } from './chromium'

afterAll(closeChromium)
