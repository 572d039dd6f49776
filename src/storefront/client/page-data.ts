import type { LoyaltyClient } from "./client"
import { isRefused, refusalOf } from "./refusals"
import { settle } from "./settle"
import type {
  Balance,
  CartPreview,
  Entry,
  NextTier,
  NextTierQuery,
  Offer,
  Profile,
  Program,
  Purchase,
  Redemption,
  Reward,
  Voucher,
} from "./types"

const FIRST_HISTORY_PAGE = 5
const WHOLE_LIST = { limit: 100 }

export interface CheckoutData {
  preview: CartPreview
  rewards: Reward[]
  vouchers: Voucher[]
  /** Missing if its request failed. */
  program?: Program
}

/** A part is missing if its request failed. */
export interface AccountData {
  balance: Balance
  standing?: NextTier
  history?: { entries: Entry[]; count: number }
  program?: Program
  rewards?: Reward[]
  vouchers?: Voucher[]
  redemptions?: Redemption[]
  offers?: Offer[]
  profile?: Profile
  purchases?: Purchase[]
}

export interface OrderData {
  /** Null until the order has earned, which is a moment after checkout. */
  purchase: Purchase | null
  standing?: NextTier
  program?: Program
}

/** The preview comes first, so that a guest costs one request. */
export async function loadCheckout(client: LoyaltyClient, cartId: string): Promise<CheckoutData> {
  const { preview } = await client.getCartPreview(cartId).catch(async (error) => {
    // A cart that is not the customer's is "not found", but so is every route of a missing plugin.
    if (refusalOf(error)?.code === "not_found" && !(await unlessFailed(client.getBalance()))) {
      throw new Error("The store does not answer its loyalty routes. Is the plugin installed?")
    }
    throw error
  })
  const [listed, owned, program] = await Promise.all([
    unlessFailed(client.listRewards({ ...WHOLE_LIST, cart_id: cartId, order: "point_cost" })),
    unlessFailed(client.listVouchers({ ...WHOLE_LIST, state: "available" })),
    programOf(client),
  ])
  return { preview, rewards: listed?.rewards ?? [], vouchers: owned?.vouchers ?? [], program }
}

export async function loadAccount(
  client: LoyaltyClient,
  query?: NextTierQuery
): Promise<AccountData> {
  const balance = await client.getBalance()
  const [standing, history, program, listed, owned, returnable, open, own, past] =
    await Promise.all([
      unlessFailed(client.getNextTier(query)),
      unlessFailed(client.listHistory({ limit: FIRST_HISTORY_PAGE })),
      programOf(client),
      unlessFailed(client.listRewards({ ...WHOLE_LIST, order: "point_cost" })),
      unlessFailed(client.listVouchers({ ...WHOLE_LIST, order: "-created_at" })),
      unlessFailed(client.listRedemptions({ ...WHOLE_LIST, returnable: true })),
      unlessFailed(client.listOffers(WHOLE_LIST)),
      unlessFailed(client.getProfile()),
      unlessFailed(client.listPurchases()),
    ])
  return {
    balance,
    standing,
    history,
    program,
    rewards: listed?.rewards,
    vouchers: owned?.vouchers,
    redemptions: returnable?.redemptions,
    offers: open?.offers,
    profile: own?.profile,
    purchases: past?.purchases,
  }
}

export async function loadOrder(client: LoyaltyClient, orderId: string): Promise<OrderData> {
  const { purchases } = await client.listPurchases({ order_id: orderId })
  if (purchases.length === 0) return { purchase: null }
  const [purchase] = purchases
  const { currency_code } = purchase
  const [standing, program] = await Promise.all([
    unlessFailed(client.getNextTier({ currency_code })),
    programOf(client),
  ])
  return { purchase, standing, program }
}

async function programOf(client: LoyaltyClient): Promise<Program | undefined> {
  return (await unlessFailed(client.getProgram()))?.program
}

async function unlessFailed<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
  const outcome = await settle<Answer>(() => request)
  return isRefused(outcome) ? undefined : outcome
}
