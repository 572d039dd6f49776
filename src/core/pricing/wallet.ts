import type { Line } from "../basket"
import { insufficientPoints, refusal, type Refusal } from "../refusal"
import { rewardNotFound, unavailable } from "../rewards/availability"
import type { RewardTerms } from "../rewards/types"
import type { Obstacle } from "./sellable"
import type { RedeemEntry, RewardUse } from "./types"

export interface WalletVoucher {
  id: string
  code?: string
  reward: RewardTerms
  /** Why the voucher cannot be used. */
  refusal: Refusal | null
}

export interface WalletReward {
  reward: RewardTerms
  point_cost: number
  /** Why the reward cannot be bought. */
  refusal: Refusal | null
  times_left: number
}

/** A variant that a reward gives. */
export interface WalletVariant {
  /** One unit of the variant, as a line. */
  unit: Omit<Line, "id">
  /** How many more can be sold. */
  stock: number
  /** Why the variant cannot go on a cart. */
  obstacle?: Obstacle | null
  /** The variant has a price in the cart's region. */
  has_price?: boolean
}

/** All that is known about the rewards which a request names. */
export interface Wallet {
  rewards: readonly WalletReward[]
  /** Soonest to expire first. */
  vouchers: readonly WalletVoucher[]
  /** By id, without deleted variants. A refusal keeps a variant from being added again. */
  variants: ReadonlyMap<string, WalletVariant | Refusal>
  /** The categories of the basket's products, by product. */
  categories: ReadonlyMap<string, readonly string[]>
  sales_channel_id: string | null
  /** By reward, for those with a limit: how often one order may use it, with vouchers or points. */
  per_order?: ReadonlyMap<string, number>
}

export const EMPTY_WALLET: Wallet = {
  rewards: [],
  vouchers: [],
  variants: new Map(),
  categories: new Map(),
  sales_channel_id: null,
}

/**
 * How an entry would be paid for. A refused entry keeps its `use` if its reward was found, so that
 * the reward's conditions can still be checked.
 */
export type Funding = { use: RewardUse; refusal: Refusal | null } | { use: null; refusal: Refusal }

/** Hands out a wallet's vouchers and a balance to the entries of one request. */
export class RewardFunds {
  private readonly uses: RewardUse[] = []

  constructor(
    private readonly wallet: Wallet,
    /** The points that are left. */
    public balance: number,
    /** Vouchers that entries ask for by id, and that no other entry may take. */
    private readonly named: ReadonlySet<string | undefined>
  ) {}

  /** Pays with a voucher if the customer has one, and otherwise with points. */
  fund(entry: RedeemEntry): Funding {
    if (entry.voucher_id) {
      return this.namedVoucher(entry.voucher_id)
    }
    if (entry.voucher_code) {
      const message = "This account has no voucher with that code."
      return { use: null, refusal: refusal("reward_not_found", message) }
    }
    const voucher = this.wallet.vouchers.find(
      ({ id, reward, refusal }) =>
        reward.id === entry.reward_id && !refusal && !this.named.has(id) && !this.isTaken(id)
    )
    return voucher && entry.max_cost === undefined ? paidBy(voucher, null) : this.purchase(entry)
  }

  spend(use: RewardUse): void {
    this.uses.push(use)
    this.balance -= use.point_cost
  }

  usesOf(rewardId: string): number {
    return this.uses.filter((use) => use.reward.id === rewardId).length
  }

  private namedVoucher(id: string): Funding {
    const voucher = this.wallet.vouchers.find((it) => it.id === id)
    if (!voucher) {
      return { use: null, refusal: rewardNotFound(id) }
    }
    const twice = this.isTaken(id) ? refusal("voucher_used", "This voucher is listed twice.") : null
    return paidBy(voucher, voucher.refusal ?? twice)
  }

  private purchase({ reward_id, max_cost = Infinity }: RedeemEntry): Funding {
    const offered = this.wallet.rewards.find(({ reward }) => reward.id === reward_id)
    if (!offered) {
      return { use: null, refusal: rewardNotFound(reward_id) }
    }
    const { reward, point_cost, times_left } = offered
    const earlier = this.uses.filter((use) => use.reward.id === reward_id && !use.voucher_id)
    const bought = earlier.filter((use) => use.buys).length
    // One purchase can bring several vouchers.
    if (earlier.length < bought * reward.voucher_count) {
      return { use: { reward, voucher_id: null, buys: false, point_cost: 0 }, refusal: null }
    }
    const dearer = refusal("redemption_changed", `"${reward.name}" now costs ${point_cost} points.`)
    return {
      use: { reward, voucher_id: null, buys: true, point_cost },
      refusal:
        offered.refusal ??
        (bought >= times_left ? unavailable(reward, "has reached its limit") : null) ??
        (point_cost > max_cost ? dearer : null) ??
        (point_cost > Math.max(this.balance, 0)
          ? insufficientPoints(point_cost, this.balance)
          : null),
    }
  }

  private isTaken(voucherId: string): boolean {
    return this.uses.some((use) => use.voucher_id === voucherId)
  }
}

function paidBy({ id, reward }: WalletVoucher, why: Refusal | null): Funding {
  return { use: { reward, voucher_id: id, buys: false, point_cost: 0 }, refusal: why }
}
