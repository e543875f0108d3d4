import { expect, test } from 'vitest'
import { compileTrust } from '../options/proxy-trust'
import { clientAddress } from './client-address'

test.for([
  [false, '10.0.0.1', '192.0.2.1', '10.0.0.1'],
  [true, '10.0.0.1', '192.0.2.9, 192.0.2.1', '192.0.2.1'],
  [true, '10.0.0.1', undefined, '10.0.0.1'],
  [true, '10.0.0.1', '192.0.2.9, unknown', '10.0.0.1'],
  [true, '10.0.0.1', '192.0.2.1:5555', '192.0.2.1'],
  [true, '10.0.0.1', '[2001:db8::1]:5555', '2001:db8::1'],
  [true, '10.0.0.1', '2001:db8::1', '2001:db8::1'],
  [true, undefined, '192.0.2.1', '192.0.2.1'],
  [2, '10.0.0.1', '192.0.2.9, 192.0.2.1,10.0.0.2', '192.0.2.1'],
  ['2', '10.0.0.1', '192.0.2.1', '192.0.2.1'],
  ['uniquelocal', '::ffff:10.0.0.1', '192.0.2.9, 192.0.2.1, 10.0.0.2:80', '192.0.2.1'],
  [['loopback', '10.0.0.0/8'], '192.0.2.5', '192.0.2.1', '192.0.2.5'],
  ['loopback', undefined, '192.0.2.1', undefined],
])('trusting %j, peer %s forwarding %s is %s', ([trustProxy, peer, forwarded, expected]) => {
  const request = { headers: { 'x-forwarded-for': forwarded } }
  expect(clientAddress(peer, request, compileTrust(trustProxy))).toBe(expected)
})
