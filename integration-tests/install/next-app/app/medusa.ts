import Medusa from "@medusajs/js-sdk"
import { createLoyaltyClient } from "medusa-plugin-loyalty/client"

const { MEDUSA_URL = "", PUBLISHABLE_KEY, AUTHORIZATION = "" } = process.env

export const sdk = new Medusa({ baseUrl: MEDUSA_URL, publishableKey: PUBLISHABLE_KEY })

/** A real storefront reads this from the shopper's cookie. */
export const headers = { authorization: AUTHORIZATION }

export const loyalty = createLoyaltyClient(sdk, { headers })
