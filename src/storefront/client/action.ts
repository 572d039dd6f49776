import { createLoyaltyClient, type LoyaltyClient } from "./client"
import { loadAccount, loadCheckout, loadJoin, loadOrder, loadProducts } from "./page-data"
import type { Outcome } from "./refusals"
import { settle } from "./settle"
import { type Sdk, segment, type Send, sendThrough } from "./transport"
import type {
  HistoryQuery,
  ProfileChanges,
  PurchasesQuery,
  RedeemBody,
  RedemptionBody,
} from "./types"

const DEFAULT_TIMEOUT_MS = 10_000

type Client = LoyaltyClient & { send: Send }

// A server action's arguments come from the browser. Each call names its own, so that none
// reaches the client's `options`, where it could set headers.
const READS = {
  loadCheckout,
  loadAccount,
  loadOrder,
  loadProducts,
  loadJoin,
  getProgram: (client: Client) => client.getProgram(),
  getData: (client: Client) => client.getData(),
  listPurchases: (client: Client, query?: PurchasesQuery) => client.listPurchases(query),
  listHistory: (client: Client, query?: HistoryQuery) => client.listHistory(query),
  previewCart: (client: Client, cartId: string, body: Pick<RedeemBody, "redeem">) =>
    client.previewCart(cartId, body),
}

const WRITES = {
  applyToCart: (client: Client, cartId: string, body: RedeemBody) =>
    client.applyToCart(cartId, body),
  /** Medusa's own route, which makes a cart the signed-in customer's. */
  transferCart: (client: Client, cartId: string) =>
    client.send<object>("POST", `/store/carts/${segment(cartId)}/customer`, {}),
  /** Medusa's own route. The address is looked up here, so that a browser cannot name another. */
  async requestVerification(client: Client) {
    type Own = { customer: { email: string } }
    const query = { fields: "email" }
    const { customer } = await client.send<Own>("GET", "/store/customers/me", { query })
    const body = { entity_id: customer.email, entity_type: "email" }
    await client.send("POST", "/auth/verification/request", { body })
    return { email: customer.email }
  },
  /** Medusa's own route, for the code in the link that the store has sent. */
  confirmVerification: (client: Client, code: string) =>
    client.send<object>("POST", "/auth/verification/confirm", { body: { code } }),
  redeemReward: (client: Client, body: RedemptionBody) => client.redeemReward(body),
  cancelRedemption: (client: Client, id: string) => client.cancelRedemption(id),
  activateReward: (client: Client, id: string) => client.activateReward(id),
  activateVoucher: (client: Client, id: string) => client.activateVoucher(id),
  activateOffer: (client: Client, id: string) => client.activateOffer(id),
  updateProfile: (client: Client, body: ProfileChanges) => client.updateProfile(body),
  enterReferralCode: (client: Client, body: { code: string }) => client.enterReferralCode(body),
}

type Calls = typeof READS & typeof WRITES
type Arguments<Call> = Call extends (client: Client, ...rest: infer Rest) => unknown ? Rest : never
type AnyCall = (client: Client, ...rest: unknown[]) => Promise<object>

/** Makes the named call. A refusal or a failure is answered as `{refusal}`, and never thrown. */
export type LoyaltyAction = <Name extends keyof Calls>(
  name: Name,
  ...rest: Arguments<Calls[Name]>
) => Promise<Outcome<Awaited<ReturnType<Calls[Name]>>>>

export interface LoyaltyActionOptions {
  sdk: Sdk
  /** The customer's `authorization`, unless the SDK holds their sign-in. */
  getHeaders?(): Record<string, string> | Promise<Record<string, string>>
  /** Runs after each write, even a refused one. It must make the page load its data again. */
  onChange(): unknown
  /** How long a read may take before the page goes on without it. By default 10,000. */
  timeoutMs?: number
}

/** All that the ready parts ask of the store. Exported from a "use server" file, it is an action. */
export function createLoyaltyAction(options: LoyaltyActionOptions): LoyaltyAction {
  const { sdk, getHeaders, onChange, timeoutMs = DEFAULT_TIMEOUT_MS } = options
  const calls = new Map(Object.entries({ ...READS, ...WRITES })) as Map<string, AnyCall>

  async function action(name: string, ...rest: unknown[]): Promise<Outcome> {
    const call = calls.get(name)
    if (!call) {
      const message = `${JSON.stringify(name)} is not a loyalty call.`
      return { refusal: { code: "invalid_request", message } }
    }
    const isWrite = name in WRITES
    const defaults = {
      headers: await getHeaders?.(),
      // A write is not cut off, since it might still take effect.
      signal: isWrite ? undefined : AbortSignal.timeout(timeoutMs),
    }
    const client = { ...createLoyaltyClient(sdk, defaults), send: sendThrough(sdk, defaults) }
    const outcome = await settle(() => call(client, ...rest))
    if (isWrite) await onChange()
    return outcome
  }

  return action as LoyaltyAction
}
