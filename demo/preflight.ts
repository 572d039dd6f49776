import { once } from "node:events"
import { connect } from "node:net"
import { probePort } from "./ports"

export async function checkPortIsFree(port: number): Promise<void> {
  await probePort(port).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === "EADDRINUSE" ? "is in use" : `cannot be used (${cause.code})`
    throw new Error(`Port ${port} ${reason}. Choose another with PORT.`, { cause })
  })
}

/** Medusa would try to reach it for ever. */
export async function checkRedisAnswers(redisUrl: string): Promise<void> {
  const { host, hostname, port } = new URL(redisUrl)
  const socket = connect(Number(port || 6379), hostname.replace(/^\[|\]$/g, ""))
  try {
    await once(socket, "connect", { signal: AbortSignal.timeout(10_000) })
  } catch (cause) {
    throw new Error(`Nothing answers at ${host}, which REDIS_URL names.`, { cause })
  } finally {
    socket.destroy()
  }
}
