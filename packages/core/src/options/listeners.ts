import { type Listeners, NO_LISTENERS, type StreamEventName, type StreamListener } from '../events'
import { check, FUNCTION, oneOf } from './checks'

const EVENT_NAME = oneOf(Object.keys(NO_LISTENERS))

export function withListener<Name extends StreamEventName>(
  listeners: Listeners,
  name: Name,
  listener: StreamListener<Name>,
): Listeners {
  check('event', name, EVENT_NAME)
  return { ...listeners, [name]: [...listeners[name], check('listener', listener, FUNCTION)] }
}

export function withoutListener<Name extends StreamEventName>(
  listeners: Listeners,
  name: Name,
  listener: StreamListener<Name>,
): Listeners {
  check('event', name, EVENT_NAME)
  return { ...listeners, [name]: listeners[name].filter((other) => other !== listener) }
}
