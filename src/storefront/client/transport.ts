import { LoyaltyError, REFUSAL_HEADERS, refusalOf } from "./refusals"

/** Passed on to the SDK, and by it to `fetch`. */
export interface RequestOptions {
  /** On a server, the customer's `authorization`. `x-medusa-locale` chooses the texts. */
  headers?: Record<string, string>
  signal?: AbortSignal
  /** By default `"no-store"`: a balance from a cache is a wrong balance. */
  cache?: "default" | "force-cache" | "no-cache" | "no-store" | "reload"
  next?: { tags?: string[]; revalidate?: number | false }
}

interface Payload {
  query?: object
  body?: object
}

/** The part of `new Medusa(...)` from `@medusajs/js-sdk` that is used, so any release of it fits. */
export interface Sdk {
  client: {
    fetch<Answer>(
      path: string,
      init: RequestOptions & Payload & { method: string }
    ): Promise<Answer>
  }
}

export type Send = <Answer>(
  method: "GET" | "POST" | "PUT" | "DELETE",
  path: string,
  payload: Payload,
  options?: RequestOptions
) => Promise<Answer>

export function sendThrough(sdk: Sdk, defaults: RequestOptions): Send {
  return async (method, path, payload, options = {}) => {
    const headers = { ...REFUSAL_HEADERS, ...defaults.headers, ...options.headers }
    const init = { cache: "no-store" as const, ...defaults, ...options, ...payload }
    try {
      return await sdk.client.fetch(path, { ...init, method, headers })
    } catch (error) {
      const refusal = refusalOf(error)
      if (!refusal) throw error
      throw new LoyaltyError(refusal.code, refusal.message, (error as LoyaltyError).status)
    }
  }
}

/** An id as one segment of a path. A server action's arguments come from the browser. */
export function segment(id: string): string {
  // A URL resolves dots even when they are escaped.
  if (typeof id !== "string" || /^\.{0,2}$/.test(id)) {
    throw new LoyaltyError("invalid_request", `${JSON.stringify(id)} is not an id.`, 400)
  }
  return encodeURIComponent(id)
}
