/** Where something that belongs to a file is served. */
export function mediaUrl(id: string, rest: string, token?: string): string {
  return `/media/${id}/${rest}${queryWith(token)}`
}

/** A page keeps a picture for as long as its URL is the same, so the size tells a new one apart. */
export function pictureUrl(id: string, name: string, size: number, token?: string): string {
  return `${mediaUrl(id, `pictures/${name}`, token)}${token ? '&' : '?'}v=${size}`
}

export function queryWith(token: string | undefined): string {
  return token ? `?token=${token}` : ''
}
