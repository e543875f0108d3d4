import type { FastifyReply, FastifyRequest } from 'fastify'
import Type from 'typebox'
import type { Session, User } from '../../api'
import { allow, SESSION_COOKIE, userOf } from '../http/access'
import { type App, NAME } from '../http/app-type'
import { throttle } from '../http/throttle'
import { Refusal } from '../refusal'
import type { Services } from '../services'

const PASSWORD = Type.String({ maxLength: 1024 })
// The most that browsers allow. It is the server that ends an idle session.
const COOKIE_SECONDS = 400 * 86_400

export function sessionRoutes(app: App, services: Services): void {
  const { users, credentials, settings, config, hasFfmpeg } = services
  const countAttempt = throttle(10)

  const sweeper = setInterval(() => users.removeExpiredGuests(), 600_000).unref()
  app.addHook('onClose', async () => clearInterval(sweeper))
  users.removeExpiredGuests()

  function signIn(user: User, request: FastifyRequest, reply: FastifyReply): User {
    const isHttps =
      request.protocol === 'https' || settings.get('publicUrl') === `https://${request.host}`
    reply.setCookie(SESSION_COOKIE, credentials.issue('session', user.id).secret, {
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: isHttps,
      maxAge: COOKIE_SECONDS,
    })
    return user
  }

  /** Only somebody at this machine may claim it unasked. A proxy in front makes everybody look so. */
  function needsCode({ headers }: FastifyRequest): boolean {
    const isForwarded = ['forwarded', 'x-forwarded-for', 'x-real-ip'].some(
      (name) => name in headers,
    )
    return !config.isLoopback || isForwarded || Boolean(settings.get('publicUrl'))
  }

  app.get('/api/session', allow('anyone'), async (request, reply): Promise<Session> => {
    const { user } = request
    if (!config.isForGuests)
      return {
        user,
        hasFfmpeg,
        setup: users.isEmpty ? { needsCode: needsCode(request) } : undefined,
      }
    if (!user) await countAttempt(request.ip)
    return { user: user ?? signIn(users.addGuest(), request, reply), hasFfmpeg }
  })

  const setup = Type.Object({ name: NAME, password: PASSWORD, code: Type.Optional(Type.String()) })
  app.post(
    '/api/setup',
    { ...allow('anyone'), schema: { body: setup } },
    async (request, reply) => {
      await countAttempt(request.ip)
      const { name, password, code } = request.body
      if (!users.isEmpty) throw new Refusal(409, 'The admin has been made already.')
      if (needsCode(request) && code?.trim().toLowerCase() !== config.setupCode) {
        throw new Refusal(403, 'That is not the code that the terminal shows.')
      }
      return signIn(
        await users.add({ name, password, isAdmin: true }, { onlyFirst: true }),
        request,
        reply,
      )
    },
  )

  const login = Type.Object({ name: NAME, password: PASSWORD })
  app.post(
    '/api/session',
    { ...allow('anyone'), schema: { body: login } },
    async (request, reply) => {
      await countAttempt(request.ip)
      const user = await users.authenticate(request.body.name, request.body.password)
      if (!user) throw new Refusal(401, 'The name or the password is wrong.')
      return signIn(user, request, reply)
    },
  )

  app.delete('/api/session', allow('anyone'), (request, reply) => {
    credentials.endSession(request.cookies[SESSION_COOKIE] ?? '')
    return reply.clearCookie(SESSION_COOKIE).code(204).send()
  })

  const change = Type.Object({ current: PASSWORD, password: PASSWORD })
  app.put(
    '/api/password',
    { ...allow('person'), schema: { body: change } },
    async (request, reply) => {
      await countAttempt(request.ip)
      const user = userOf(request)
      if (!(await users.authenticate(user.name, request.body.current))) {
        throw new Refusal(403, 'The current password is wrong.')
      }
      await users.setPassword(user.id, request.body.password)
      credentials.endSessionsOf(user.id)
      return signIn(user, request, reply)
    },
  )
}
