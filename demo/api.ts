/** An answer with a status of 400 or more. */
export class ApiError extends Error {
  constructor(
    request: string,
    readonly status: number,
    readonly body: { code?: string; message?: string }
  ) {
    super(`${request} answered ${status}: ${JSON.stringify(body)}`)
  }
}

/** A JSON client for one server and one identity. */
export class Api {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {}
  ) {}

  withToken(token: string): Api {
    return new Api(this.url, { ...this.headers, authorization: `Bearer ${token}` })
  }

  async signIn(actor: "user" | "customer", email: string, password: string): Promise<Api> {
    const path = `/auth/${actor}/emailpass`
    const { token } = await this.post<{ token: string }>(path, { email, password })
    return this.withToken(token)
  }

  get<T>(path: string): Promise<T> {
    return this.request("GET", path)
  }

  post<T>(path: string, body: object = {}): Promise<T> {
    return this.request("POST", path, body)
  }

  async request<T>(method: string, path: string, body?: object): Promise<T> {
    const response = await fetch(`${this.url}${path}`, {
      method,
      headers: { "content-type": "application/json", ...this.headers },
      body: body && JSON.stringify(body),
    })
    const text = await response.text()
    const isJson = response.headers.get("content-type")?.includes("json")
    const answer = isJson ? JSON.parse(text) : { message: text }
    if (!response.ok) throw new ApiError(`${method} ${path}`, response.status, answer)
    return answer
  }
}

/** Answers null where the request is refused for its credentials. */
export async function unlessUnauthorized<T>(request: Promise<T>): Promise<T | null> {
  try {
    return await request
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null
    throw error
  }
}
