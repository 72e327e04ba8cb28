import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { accepts, freePort, HOST } from './ports.js'
import { programPath } from './programs.js'
import { waitFor } from './wait.js'

/** A real server on a loopback port, with a scratch folder of its own. */
export interface TestServer {
  readonly port: number
  /** `127.0.0.1:port` */
  readonly address: string
  /** Ends the process, and keeps the port and folder for `start`. */
  kill(signal?: NodeJS.Signals): Promise<void>
  /** Starts it again after `kill`. */
  start(): Promise<void>
  /** Ends the process for good. */
  stop(): Promise<void>
}

interface Launch {
  args: string[]
  env?: Record<string, string>
}

/** Starts `program` on a free port and waits until it accepts connections. */
export async function startServer(
  program: string,
  launch: (place: { port: number; folder: string }) => Launch,
  stopSignal: NodeJS.Signals = 'SIGKILL',
): Promise<TestServer> {
  const port = await freePort()
  const folder = mkdtempSync(join(tmpdir(), `dispatchkit-${program}-`))
  const { args, env } = launch({ port, folder })
  let child: ChildProcess | undefined
  const running = () => child?.exitCode === null && child.signalCode === null
  const killAtExit = () => child?.kill(stopSignal)
  process.once('exit', killAtExit)

  const server: TestServer = {
    port,
    address: `${HOST}:${port}`,
    async start() {
      let output = ''
      child = spawn(programPath(program), args, { cwd: folder, env: { ...process.env, ...env } })
      for (const stream of [child.stdout, child.stderr]) {
        stream?.on('data', (chunk) => {
          output = (output + chunk).slice(-2000)
        })
      }
      await waitFor(`${program} to listen`, async () => !running() || (await accepts(port)))
      if (!running()) throw new Error(`${program} ended at start-up:\n${output}`)
    },
    async kill(signal = stopSignal) {
      if (child === undefined || !running()) return
      child.kill(signal)
      await once(child, 'exit')
    },
    async stop() {
      await server.kill()
      process.off('exit', killAtExit)
      rmSync(folder, { recursive: true, force: true })
    },
  }
  await server.start()
  return server
}

/** Redis with nothing saved to disk. `args` are further options of redis-server. */
export async function startRedis(args: string[] = []): Promise<TestServer & { url: string }> {
  const server = await startServer('redis-server', ({ port }) => ({
    args: ['--port', String(port), '--bind', HOST, '--save', '', ...args],
  }))
  return { ...server, url: `redis://${server.address}` }
}

export function startMemcached(args: string[] = [], env?: Record<string, string>): Promise<TestServer> {
  return startServer('memcached', ({ port }) => ({
    args: ['-p', String(port), '-l', HOST, '-u', userInfo().username, ...args],
    env,
  }))
}

/** nginx, with what `http` returns as the body of its `http` block. */
export function startNginx(http: (port: number) => string): Promise<TestServer> {
  const launch = ({ port, folder }: { port: number; folder: string }): Launch => {
    const buffers = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((kind) => `${kind}_temp_path ${join(folder, kind)};`)
      .join('\n')
    // Under root the workers run as nobody, and must reach their buffer folders.
    chmodSync(folder, 0o755)
    writeFileSync(
      join(folder, 'nginx.conf'),
      `daemon off; pid nginx.pid; events {}\nhttp { access_log off;\n${buffers}\n${http(port)}\n}`,
    )
    return { args: ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'] }
  }
  // SIGKILL would leave the workers behind.
  return startServer('nginx', launch, 'SIGTERM')
}

/** Debian's Apache with `modules` loaded, and with what `site` returns as its configuration. */
export function startApache(modules: string[], site: (port: number) => string): Promise<TestServer> {
  const launch = ({ port, folder }: { port: number; folder: string }): Launch => {
    const lines = [
      'ServerName localhost\nPidFile apache.pid\nDefaultRuntimeDir .\nErrorLog error.log',
      // Apache will not serve as root. It ignores these two for any other user.
      'User #65534\nGroup #65534',
      `Listen ${HOST}:${port}`,
      ...['mpm_event', ...modules].map(
        (name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`,
      ),
      site(port),
    ]
    writeFileSync(join(folder, 'apache.conf'), lines.join('\n'))
    // With FOREGROUND it would stay in this process group, and signal all of it as it stops.
    return { args: ['-d', folder, '-f', 'apache.conf', '-DNO_DETACH'] }
  }
  return startServer('apache2', launch, 'SIGTERM')
}
