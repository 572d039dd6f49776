import { once } from "node:events"
import { createServer, request, type Server, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { LOOPBACK } from "../../../demo/ports"

/** Stands between a storefront and its store, so that a test can make some routes fail. */
export class FaultyProxy {
  url: string
  /** Requests whose path matches get this answer in place of the store's. */
  fault: { path: RegExp; answer(response: ServerResponse): void } | null = null
  private server: Server

  async start(storeUrl: string) {
    this.server = createServer((incoming, response) => {
      if (this.fault?.path.test(incoming.url)) return this.fault.answer(response)
      const { method, headers } = incoming
      const passed = request(`${storeUrl}${incoming.url}`, { method, headers, agent: false })
      passed.on("response", (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers))
      )
      passed.on("error", () => response.destroy())
      incoming.pipe(passed)
    })
    await once(this.server.listen(0, LOOPBACK), "listening")
    this.url = `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}`
  }

  stop() {
    this.server?.close().closeAllConnections()
  }
}
