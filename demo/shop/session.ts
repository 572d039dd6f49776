import type { HttpTypes } from "@medusajs/types"
import { adoptCart, forgetCart } from "./cart"
import { sdk } from "./medusa"

export type Customer = HttpTypes.StoreCustomer

export interface PageProps {
  /** Null for a guest. */
  customer: Customer | null
}

export interface Credentials {
  email: string
  password: string
}

export async function loadCustomer(): Promise<Customer | null> {
  if (!(await sdk.client.getToken())) return null
  // The token may be out of date, or of an earlier store on this port.
  return sdk.store.customer.retrieve().then(
    ({ customer }) => customer,
    () => null
  )
}

export async function signIn(credentials: Credentials): Promise<void> {
  await sdk.auth.login("customer", "emailpass", { ...credentials })
  await adoptCart()
}

export async function register(credentials: Credentials): Promise<void> {
  await sdk.auth.register("customer", "emailpass", { ...credentials })
  await sdk.store.customer.create({ email: credentials.email })
  await signIn(credentials)
  await sdk.auth.verification.request({ entity_id: credentials.email, entity_type: "email" })
}

export async function signOut(): Promise<void> {
  forgetCart()
  await sdk.client.clearToken()
}
