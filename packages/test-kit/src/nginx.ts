import type { TestContext } from 'vitest'
import { outsideProgram } from './outside-programs'
import { startProcess } from './processes'
import { freePort, nginxArguments, untilListening } from './servers'
import { tempFolder } from './temp-folder'

/** Real nginx with one server on loopback, until the test ends. Gives its URL. */
export async function startNginx(context: TestContext, server: string, http = ''): Promise<string> {
  const nginx = outsideProgram(context, 'nginx')
  const port = await freePort()
  const config = `${http} server { listen 127.0.0.1:${port}; ${server} }`
  await untilListening(port, startProcess(nginx, nginxArguments(tempFolder(), config)).child)
  return `http://127.0.0.1:${port}`
}
