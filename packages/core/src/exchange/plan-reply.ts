import { planResponse } from '@vs/range'
import type { Reply } from '../endpoint'
import type { Plan } from '../send/answer'

/** Ranges and conditions are about the video, which a reply is not. */
export function planReply({ size, contentType, reply }: Reply, method: string | undefined): Plan {
  const plain = { method: method === 'HEAD' ? 'HEAD' : 'GET', headers: {} }
  const { headers, parts } = planResponse(plain, { size, contentType })
  delete headers['accept-ranges']
  return { status: reply.status, headers: { ...headers, ...reply.headers }, parts }
}
