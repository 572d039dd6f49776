import { once } from "node:events"
import { createServer, type AddressInfo } from "node:net"

export const LOOPBACK = "127.0.0.1"

/** Binds a loopback port and lets it go again. Rejects as `listen` does, e.g. with EADDRINUSE. */
export async function probePort(port: number): Promise<number> {
  const server = createServer().listen(port, LOOPBACK)
  await once(server, "listening")
  const address = server.address() as AddressInfo
  await once(server.close(), "close")
  return address.port
}

export function freePort(): Promise<number> {
  return probePort(0)
}
