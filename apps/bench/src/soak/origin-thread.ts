// An HTTP origin that shares no code with the product, and fails before or within an answer.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { parentPort, workerData } from 'node:worker_threads'
import { Dice } from '../dice'
import { KiB } from '../fixtures'
import type { OriginFault, OriginOrder } from './faulty-origin'
import type { Version } from './film'

const STEP = 64 * KiB
/** Of the writes during a fault, the share that it strikes. */
const STRIKE_RATE = 0.05

const dice = new Dice(workerData.seed, 'origin')
const files = new Map<string, Version>(workerData.files)
const faults = new Set<OriginFault>()

parentPort?.on('message', (order: OriginOrder) => {
  if (order.type === 'put') files.set(order.name, order.version)
  else if (order.type === 'strike') faults.add(order.fault)
  else faults.delete(order.fault)
})

const server = createServer(answer).listen({ host: '127.0.0.1', port: 0, backlog: 4096 })
server.on('listening', () => parentPort?.postMessage(server.address()))

async function answer(req: IncomingMessage, res: ServerResponse): Promise<void> {
  const version = files.get(req.url?.slice(1) ?? '')
  if (!version) return void res.writeHead(404).end()
  if (isStruck(req)) return
  const { bytes, etag } = version
  const [isRange, first, last] = /(\d+)-(\d*)/.exec(req.headers.range ?? '') ?? []
  const [start, end] = [Number(first ?? 0), Math.min(last ? +last + 1 : Infinity, bytes.length)]
  if (isRange) res.setHeader('content-range', `bytes ${start}-${end - 1}/${bytes.length}`)
  res.writeHead(isRange ? 206 : 200, { etag, 'content-length': end - start })

  for (let at = start; at < end; at += STEP) {
    if (res.destroyed || isStruck(req)) return
    const chunk = bytes.subarray(at, Math.min(at + STEP, end))
    await new Promise((written) => res.write(chunk, written))
  }
  res.end()
}

function isStruck({ socket }: IncomingMessage): boolean {
  if (faults.size === 0 || !dice.chance(STRIKE_RATE)) return false
  const fault = dice.pick([...faults])
  parentPort?.postMessage(fault)
  if (fault === 'reset') socket.resetAndDestroy()
  return true
}
