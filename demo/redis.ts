import { Child } from "./child"
import { freePort, LOOPBACK } from "./ports"
import { makeTemporaryDir } from "./temporary-dir"

export interface Redis {
  url: string
  port: number
  process: Child
}

/** Starts the `redis-server` on the PATH, on loopback. It saves nothing. */
export async function startRedis(wantedPort?: number): Promise<Redis> {
  const port = wantedPort ?? (await freePort())
  const args = ["--port", String(port), "--bind", LOOPBACK, "--save", ""]
  const options = { name: "redis-server", cwd: makeTemporaryDir("redis") }
  const child = new Child("redis-server", args, options)
  await child.waitUntil(() => child.output.includes("Ready to accept"), 30_000)
  return { url: `redis://${LOOPBACK}:${port}`, port, process: child }
}
