import type { LoyaltyClient } from "./client"
import { isRefused, LoyaltyError, refusalOf } from "./refusals"
import { settle } from "./settle"
import type {
  Balance,
  CartPreview,
  CartQuote,
  Entry,
  NextTier,
  NextTierQuery,
  Offer,
  Profile,
  Program,
  Purchase,
  QuoteQuery,
  Redemption,
  Reward,
  VariantQuote,
  Voucher,
} from "./types"

const FIRST_HISTORY_PAGE = 5
const WHOLE_LIST = { limit: 100 }

export interface CheckoutData {
  preview: CartPreview
  rewards: Reward[]
  vouchers: Voucher[]
  /** These two are missing if their requests failed. */
  program?: Program
  balance?: Balance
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
  balance?: Balance
}

export interface ProductsData {
  variants: VariantQuote[]
  program?: Program
}

export interface JoinData {
  quote: CartQuote
  program: Program
}

/** Whether this customer can use the program in this storefront. What is not known counts as yes. */
export function isOpenTo({ program, balance }: { program?: Program; balance?: Balance }): boolean {
  return ![program?.enabled, program?.on_this_channel, balance?.member].includes(false)
}

/** The preview comes first, so that a guest costs one request. */
export async function loadCheckout(client: LoyaltyClient, cartId: string): Promise<CheckoutData> {
  const { preview } = await client.getCartPreview(cartId).catch(async (error) => {
    if (refusalOf(error)?.code !== "not_found") throw error
    // A cart that is not the customer's is "not found", but so is every route of a missing plugin.
    const access = await loadAccess(client)
    if (!access.balance) {
      throw new Error("The store does not answer its loyalty routes. Is the plugin installed?")
    }
    if (isOpenTo(access)) throw error
    throw new LoyaltyError("program_disabled", "The loyalty program is not open here.", 400)
  })
  const [listed, available, active, access] = await Promise.all([
    unlessFailed(client.listRewards({ ...WHOLE_LIST, cart_id: cartId, order: "point_cost" })),
    unlessFailed(client.listVouchers({ ...WHOLE_LIST, state: "available" })),
    unlessFailed(client.listVouchers({ ...WHOLE_LIST, state: "active" })),
    loadAccess(client),
  ])
  const vouchers = [available, active].flatMap((list) => list?.vouchers ?? [])
  return { preview, rewards: listed?.rewards ?? [], vouchers, ...access }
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
  const [standing, access] = await Promise.all([
    unlessFailed(client.getNextTier({ currency_code })),
    loadAccess(client),
  ])
  return { purchase, standing, ...access }
}

export async function loadProducts(
  client: LoyaltyClient,
  query: QuoteQuery
): Promise<ProductsData> {
  const [{ quote }, program] = await Promise.all([client.getQuote(query), programOf(client)])
  return { variants: quote.variants, program }
}

export async function loadJoin(client: LoyaltyClient, cartId: string): Promise<JoinData> {
  const [{ quote }, { program }] = await Promise.all([
    client.getCartQuote(cartId),
    client.getProgram(),
  ])
  return { quote, program }
}

/** What `isOpenTo` needs. */
async function loadAccess(
  client: LoyaltyClient
): Promise<Pick<CheckoutData, "program" | "balance">> {
  const [program, balance] = await Promise.all([
    programOf(client),
    unlessFailed(client.getBalance()),
  ])
  return { program, balance }
}

async function programOf(client: LoyaltyClient): Promise<Program | undefined> {
  return (await unlessFailed(client.getProgram()))?.program
}

async function unlessFailed<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
  const outcome = await settle<Answer>(() => request)
  return isRefused(outcome) ? undefined : outcome
}
