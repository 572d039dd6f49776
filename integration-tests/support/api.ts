import { generateJwtToken } from "@medusajs/framework/utils"
import { JWT_SECRET } from "./database"

export class ApiError extends Error {
  readonly code?: string

  constructor(
    request: string,
    readonly status: number,
    readonly body
  ) {
    super(`${request} answered ${status}: ${JSON.stringify(body)}`)
    this.code = body?.code
  }
}

/** A request and its answer. */
export interface Exchange {
  method: string
  path: string
  status: number
  headers: Headers
  body
}

/** An HTTP client for one caller. A call returns once the subscribers that it set off are done. */
export class Api {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
    private readonly afterAnswer: (exchange: Exchange) => Promise<void> = async () => undefined
  ) {}

  with(headers: Record<string, string>) {
    return new Api(this.url, { ...this.headers, ...headers }, this.afterAnswer)
  }

  /** Signs a token as Medusa's sign-in would, without the cost of hashing a password. */
  signedInAs(
    actor_type: "user" | "customer",
    actor_id: string,
    auth_identity_id = `authid_${actor_id}`
  ) {
    const token = generateJwtToken(
      { actor_type, actor_id, auth_identity_id, app_metadata: {} },
      { secret: JWT_SECRET, expiresIn: "1000y" }
    )
    return this.with({ authorization: `Bearer ${token}` })
  }

  /** Answers whatever the status. A string or a buffer is sent as it is, anything else as JSON. */
  async send(method: string, path: string, body?) {
    const response = await fetch(this.url + path, {
      method,
      headers: {
        ...(body !== undefined && { "content-type": "application/json" }),
        ...this.headers,
      },
      body: typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    })
    const text = await response.text()
    const isJson = response.headers.get("content-type")?.includes("json")
    const { status, headers } = response
    const answer = { status, headers, body: isJson ? JSON.parse(text) : text }
    await this.afterAnswer({ method, path, ...answer })
    return answer
  }

  get = (path: string) => this.succeed("GET", path)
  post = (path: string, body: unknown = {}) => this.succeed("POST", path, body)
  put = (path: string, body: unknown) => this.succeed("PUT", path, body)
  delete = (path: string, body?: unknown) => this.succeed("DELETE", path, body)

  private async succeed(method: string, path: string, sent?: unknown) {
    const { status, body } = await this.send(method, path, sent)
    if (status >= 300) throw new ApiError(`${method} ${path}`, status, body)
    return body
  }
}

/** The call must be refused with a 400, this code and a message. */
export async function expectRefusal(call: Promise<unknown>, code: string, message = /\w/) {
  await expect(call).rejects.toMatchObject({
    status: 400,
    body: { code, message: expect.stringMatching(message) },
  })
}

export async function expectStatus(call: Promise<unknown>, status: number) {
  await expect(call).rejects.toMatchObject({ status })
}
