import { shop } from "../../support"
import { ME } from "../../support/rewards"
import { cast } from "./cast"

const LISTS = ["accounts", "backfills", "imports", "offers", "purchases", "redemptions", "rewards"]
const OWN = ["loyalty-points", "loyalty-points/history", "loyalty-purchases", "vouchers"]

/** What the store answers now, as `{as, path, body}`. Without `as`, staff ask. */
export async function recordAnswers() {
  const requests: { as?: string; path: string }[] = [
    ...[...LISTS, "vouchers"].map((list) => `/admin/loyalty/${list}?limit=1000`),
    "/admin/loyalty/program",
    "/admin/loyalty/notification-settings",
    `/admin/loyalty/imports/${cast.imported.import}`,
    `/admin/loyalty/report?to=${new Date().toISOString()}`,
    "/admin/tiers",
    "/admin/tier-settings",
  ].map((path) => ({ path }))

  for (const [name, { id, cart }] of Object.entries(cast)) {
    requests.push(
      { path: `/admin/customers/${id}/tier` },
      ...OWN.map((part) => ({ as: name, path: `${ME}/${part}` }))
    )
    if (cart && name !== "repeated-cart") {
      requests.push({ as: name, path: `/store/carts/${cart}/redeem` })
    }
  }
  for (const name of ["awards", "vouchers", "referrer", "imported"]) {
    const parts = ["offers", "rewards?locale=de", "redemptions", "loyalty-profile", "next-tier"]
    requests.push(...parts.map((part) => ({ as: name, path: `${ME}/${part}` })))
  }
  requests.push({ as: "plain", path: "/store/loyalty/program" })

  const answers = []
  for (const { as, path } of requests) {
    const api = as ? shop.visitor.signedInAs("customer", cast[as].id) : shop.admin
    answers.push({ as, path, body: await api.get(path) })
  }
  return answers
}
