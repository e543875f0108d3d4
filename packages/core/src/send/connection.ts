import { ServerResponse } from 'node:http'
import { Http2ServerResponse } from 'node:http2'
import { Socket } from 'node:net'
import type { Writable } from 'node:stream'
import type { Exchange } from '../exchange'
import type { Problem } from '../problem'
import type { NodeResponse } from '../request'
import { waitForTurn } from './pipelining'

interface Head {
  readonly status: number
  readonly headers: Record<string, string>
}

const NATIVE_HTTP1_WRITE = ServerResponse.prototype.write
const NATIVE_HTTP2_WRITE = Http2ServerResponse.prototype.write

/** A Node response, HTTP/1.1 or HTTP/2, as something to await. A viewer who leaves aborts the exchange. */
export class Connection {
  readonly #res: NodeResponse
  readonly #exchange: Exchange
  #head: Head | undefined
  #idleTimer: NodeJS.Timeout | undefined
  #waitingForViewer = false
  #onDrain: (() => void) | undefined

  constructor(res: NodeResponse, exchange: Exchange) {
    this.#res = res
    this.#exchange = exchange
    res.on('close', exchange.abort)
    if (this.#isBroken()) exchange.abort()
  }

  /**
   * True when chunks go straight to the network, and so are free once `write` resolves.
   * Middleware that wraps `write` may keep them for as long as it likes.
   */
  get isDirect(): boolean {
    const res = this.#res
    if (res.write === NATIVE_HTTP2_WRITE) return true
    return res.write === NATIVE_HTTP1_WRITE && res.socket?.write === Socket.prototype.write
  }

  /** A response pipelined behind another has no socket yet, and should hold nothing until it has. */
  turn(): Promise<void> | undefined {
    const res = this.#res
    const isQueued = res instanceof ServerResponse && res.socket === null && !res.writableEnded
    return isQueued ? waitForTurn(res, this.#exchange) : undefined
  }

  /** The head goes out with the first bytes. Until then a failure can still be answered. */
  begin(head: Head): void {
    this.#head = head
  }

  /** Resolves when the viewer is ready for more. */
  async write(chunk: Uint8Array): Promise<void> {
    this.#exchange.throwIfAborted()
    this.#writeHead()
    this.#waitingForViewer = true
    this.#restartIdleTimer()
    await this.#exchange.unlessAborted(this.isDirect ? this.#taken(chunk) : this.#drained(chunk))
    this.#waitingForViewer = false
    this.#exchange.bytesSent += chunk.length
  }

  end(): void {
    this.#writeHead()
    this.#detach()
    this.#res.end()
  }

  /** Answers with the problem if it is not too late, and otherwise breaks the connection. */
  fail(problem: Problem | undefined): void {
    const res = this.#res
    this.#detach()
    if (res.writableEnded) return
    if (problem && !res.headersSent) {
      // A writeHead that threw may have left some of its headers behind.
      for (const name in this.#head?.headers) res.removeHeader(name)
      res.writeHead(problem.status, problem.headers).end(problem.body ?? '')
    } else {
      // Without an error HTTP/2 resets with NO_ERROR, which clients take for a clean end.
      res.destroy(res instanceof Http2ServerResponse ? new Error('Broken off') : undefined)
    }
  }

  #writeHead(): void {
    if (!this.#head) return
    const { status, headers } = this.#head
    this.#res.writeHead(status, headers)
    this.#exchange.status = status
    this.#head = undefined
  }

  #taken(chunk: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      ;(this.#res as Writable).write(chunk, (error) => {
        // A destroyed socket calls back without an error, too.
        if (error || this.#isBroken()) this.#exchange.abort()
        else resolve()
      })
    })
  }

  /** Wrappers such as compression drop the callback, but do keep `drain` working. */
  #drained(chunk: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#onDrain) this.#res.on('drain', () => this.#onDrain?.())
      this.#onDrain = resolve
      if ((this.#res as Writable).write(chunk) !== false) resolve()
    })
  }

  #restartIdleTimer(): void {
    if (this.#idleTimer) {
      this.#idleTimer.refresh()
      return
    }
    const { idleTimeout } = this.#exchange.recipe.instance.settings
    this.#idleTimer = setTimeout(() => {
      if (this.#waitingForViewer) this.#exchange.abort()
    }, idleTimeout * 1000)
  }

  #isBroken(): boolean {
    const res = this.#res
    if (res instanceof Http2ServerResponse) return res.stream.destroyed
    return res.destroyed || res.socket?.destroyed === true
  }

  #detach(): void {
    clearTimeout(this.#idleTimer)
    this.#res.off('close', this.#exchange.abort)
  }
}
