// `npm run typecheck` fails here if a request's schema, or an answer that the server assembles, no
// longer fits its type in src/wire. Nothing runs or ships this file.
import type { z } from "@medusajs/framework/zod"
import type { Wire } from "../src/admin/lib/wire"
import type { ownRedemptionBody, ownRewardsQuery } from "../src/api/store/customers/me/validators"
import type {
  historyQuery,
  ownOffersQuery,
  ownPurchasesQuery,
  ownRedemptionsQuery,
  ownVouchersQuery,
} from "../src/api/utils/queries"
import type { CustomerOffer } from "../src/operations/offers/customer-offers"
import type { EntryWithOffer } from "../src/operations/accounts/entry-offers"
import type { ownProfile } from "../src/operations/offers/read-profile"
import type { profileBody } from "../src/operations/offers/schemas"
import type { redeemBody } from "../src/operations/quote/schemas"
import type { CustomerReward } from "../src/operations/rewards/customer-rewards"
import type * as Kit from "../src/storefront/client"

/** The server sends at least what the kit promises. */
type Answers<Server extends Promised, Promised> = [Server, Promised]

/** The server takes what the kit lets through, and knows each of its fields. */
type Accepts<
  Schema extends z.ZodType,
  Sent extends z.input<Schema> & Record<Exclude<keyof Sent, keyof z.input<Schema>>, never>,
> = [Schema, Sent]

/** A query's values travel as text, so its fields are compared with the parsed ones. */
type Reads<
  Schema extends z.ZodType,
  Sent extends Partial<z.output<Schema>> &
    Record<Exclude<keyof Sent, keyof z.output<Schema>>, never>,
> = [Schema, Sent]

export type Contract = [
  Answers<Wire<EntryWithOffer>, Kit.Entry>,
  Answers<CustomerReward, Kit.Reward>,
  Answers<CustomerOffer, Kit.Offer>,
  Answers<Awaited<ReturnType<typeof ownProfile>>, Kit.Profile>,
  Accepts<typeof redeemBody, Kit.RedeemBody>,
  Accepts<typeof ownRedemptionBody, Kit.RedemptionBody>,
  Accepts<typeof profileBody, Kit.ProfileChanges>,
  Reads<typeof historyQuery, Kit.HistoryQuery>,
  Reads<typeof ownPurchasesQuery, Kit.PurchasesQuery>,
  Reads<typeof ownRewardsQuery, Kit.RewardsQuery>,
  Reads<typeof ownVouchersQuery, Kit.VouchersQuery>,
  Reads<typeof ownRedemptionsQuery, Kit.RedemptionsQuery>,
  Reads<typeof ownOffersQuery, Kit.OffersQuery>,
]
