import Medusa from "@medusajs/js-sdk"
import { createLoyaltyAction } from "medusa-plugin-loyalty-storefront/client"
import { locale } from "./language"
import { reloadPage } from "./loading"

// `npm start` writes this file. A real storefront has its key in its environment.
const { publishableKey } = await (await fetch(`../shop-keys/${location.port || 80}.json`)).json()

export const sdk = new Medusa({
  baseUrl: location.origin,
  publishableKey,
  // For refusals, and the names of rewards and offers.
  globalHeaders: { "x-medusa-locale": locale },
  // The dashboard is on the same origin, and must not take a shopper's token for its own.
  auth: { type: "jwt", jwtTokenStorageKey: "sample_shop_token" },
})

export const loyalty = createLoyaltyAction({ sdk, onChange: reloadPage })

export function money(amount: number, currency: string): string {
  return amount.toLocaleString(locale, { style: "currency", currency })
}
