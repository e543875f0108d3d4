import { PEERS } from './peers'

const [name = '', root = '', port] = process.argv.slice(2)
const start = PEERS[name]
if (!start) throw new Error(`There is no peer "${name}"`)

const server = await start(root)
server.listen({ host: '127.0.0.1', port: Number(port), backlog: 4096 })
