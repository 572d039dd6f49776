import { unique } from "./catalog"
import { shop } from "./index"
import { Shopper } from "./shopper"

export const WAITING = "/admin/loyalty/waiting-points"

export const newAddress = () => `${unique("guest")}@example.com`

export function giveToAddress(email: string, points: number, fields = {}) {
  return shop.admin.post(WAITING, { email, points, reason: "Goodwill", ...fields })
}

/** The address's row in the list of waiting points, or undefined. */
export async function waitingFor(email: string) {
  const { waiting_points } = await shop.admin.get(`${WAITING}?q=${encodeURIComponent(email)}`)
  return waiting_points[0]
}

export function merge(into: Shopper, from: Shopper | string, fields = {}) {
  const source = typeof from === "string" ? { from_email: from } : { from_customer_id: from.id }
  return shop.admin.post(`/admin/loyalty/accounts/${into.id}/merge`, { ...source, ...fields })
}

/** A caller with a new sign-in and no customer yet, as after `/auth/customer/emailpass/register`. */
export async function signUp(email: string) {
  const { id } = await shop.container
    .resolve("auth")
    .createAuthIdentities({ provider_identities: [{ provider: "emailpass", entity_id: email }] })
  return { id, api: shop.visitor.signedInAs("customer", "", id) }
}

/** Makes a customer as a storefront does. `signIn` is by default a new one for the same address. */
export async function register(email = newAddress(), signIn?) {
  const { id, api } = signIn ?? (await signUp(email))
  const { customer } = await api.post("/store/customers", { email })
  return new Shopper(api.signedInAs("customer", customer.id, id), shop.catalog, customer.id, email)
}

/** Asks Medusa to verify an address. Answers the code that the store would mail to it. */
export async function requestVerification({ api }, entity_id: string, entity_type = "email") {
  await api.post("/auth/verification/request", { entity_id, entity_type })
  return shop.events.named("auth.verification_requested").at(-1).code
}

export async function verify(caller, email = caller.email, type = "email") {
  const code = await requestVerification(caller, email, type)
  await shop.visitor.post("/auth/verification/confirm", { code })
}

/** The balance as staff see it. Unlike the customer's own read, this claims nothing. */
export async function pointsOf({ id }: { id: string | null }) {
  return (await shop.admin.get(`/admin/loyalty/accounts/${id}`)).account.points
}

/** A guest record, as staff make one. */
export async function guestRecord(email = newAddress()) {
  const { customer } = await shop.admin.post("/admin/customers", { email })
  return new Shopper(shop.visitor, shop.catalog, customer.id, email)
}

export function deleteCustomer({ id }: Shopper) {
  return shop.admin.delete(`/admin/customers/${id}`)
}
