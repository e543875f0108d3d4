import { Refusal } from '../refusal'

/** The origin that links are made with, or the empty string for the address in use. */
export function publicUrlOf(typed: string): string {
  if (typed.trim() === '') return ''
  const url = URL.parse(typed.trim())
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin
  throw new Refusal(400, 'The public URL must look like https://videos.example.com, with no path.')
}
