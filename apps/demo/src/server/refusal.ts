/** A request that cannot be granted. The message is for the person who made it. */
export class Refusal extends Error {
  readonly status: number
  readonly headers: Readonly<Record<string, string>> | undefined

  constructor(status: number, message: string, headers?: Record<string, string>) {
    super(message)
    this.status = status
    this.headers = headers
  }
}

/** What is hidden from a caller is answered exactly as what does not exist. */
export function notFound(): Refusal {
  return new Refusal(404, 'There is nothing here, or it is not shared with you.')
}
