import Medusa from "@medusajs/js-sdk"
import { getI18n } from "react-i18next"
import { localeOf } from "./format"

/** Signs in however the store's own dashboard does. */
export const sdk = new Medusa({
  baseUrl: __BACKEND_URL__ ?? "/",
  auth: {
    type: __AUTH_TYPE__ ?? "session",
    jwtTokenStorageKey: __JWT_TOKEN_STORAGE_KEY__ || undefined,
  },
  // Read at each request, so that refusals come in the dashboard's language.
  globalHeaders: {
    get "x-medusa-locale"(): string {
      return localeOf(getI18n().language)
    },
  },
})

export interface ListQuery {
  q?: string
  limit?: number
  offset?: number
  order?: string
}

/** A page of a list, under its plural name. */
export type Page<Name extends string, Item> = Record<Name, Item[]> & {
  count: number
  offset: number
  limit: number
}

export function get<T>(path: string, query?: object): Promise<T> {
  return sdk.client.fetch<T>(path, { query })
}

export function post<T>(path: string, body: object = {}): Promise<T> {
  return sdk.client.fetch<T>(path, { method: "POST", body })
}

export function remove<T>(path: string): Promise<T> {
  return sdk.client.fetch<T>(path, { method: "DELETE" })
}
