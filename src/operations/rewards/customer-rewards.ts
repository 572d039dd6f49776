import type { MedusaContainer } from "@medusajs/framework/types"
import type { Line } from "../../core/basket"
import { toNumber } from "../../core/decimal"
import { appliedTo } from "../../core/membership"
import { covers } from "../../core/pricing/discount-reward"
import { priceBasket } from "../../core/pricing/price-basket"
import { POINTS, type RedeemEntry } from "../../core/pricing/types"
import type { Wallet } from "../../core/pricing/wallet"
import { takesDiscounts } from "../../core/pricing/worksheet"
import { levelOfBenefit } from "../../core/rewards/conditions"
import type { Reward } from "../../core/rewards/types"
import { basketOfCart, readOwnCart } from "../../medusa/cart/read-cart"
import { loyaltyOf } from "../../medusa/services"
import type { ListingFilter } from "../../modules/loyalty/shared/listings"
import type { RewardOnCart } from "../../wire/rewards"
import { rulesForCart } from "../earning/line-rules"
import { memberFor } from "../listings/member"
import { withoutBroken } from "../listings/problems"
import { type MemberView, memberViewOf } from "../listings/views"
import { isMember } from "../members/membership"
import { loadProgram } from "../program/load-program"
import { loadWallet, salesContextOf } from "./load-wallet"

export type CustomerReward = MemberView<Reward> & {
  /** Whether the reward can be bought with points now. */
  can_redeem: boolean
  missing_points: number
  cart?: RewardOnCart
}

export interface CustomerRewardsInput extends ListingFilter {
  customer_id: string
  cart_id?: string
  locale?: string
}

/** The rewards that are visible to a customer. */
export async function customerRewards(
  container: MedusaContainer,
  { customer_id, cart_id, locale, ...filter }: CustomerRewardsInput
): Promise<CustomerReward[]> {
  const { rewards, accounts } = loyaltyOf(container)
  const now = new Date()
  const [listed, balance, today] = await Promise.all([
    rewards.all(filter, customer_id),
    accounts.spendable(customer_id, cart_id ?? null, now),
    loadProgram(container),
  ])
  const takesPart = await isMember(container, customer_id, { program: today })
  const member = await memberFor(
    container,
    customer_id,
    listed.map(({ item }) => item)
  )
  const shown = listed
    .map((it) => memberViewOf(it, member, { now, locale }))
    .filter((reward) => reward.visible_status === "visible")
  const visible = (await withoutBroken(container, shown)).map((reward) => {
    const missing_points = reward.point_cost ? Math.max(reward.point_cost - balance, 0) : 0
    const forSale = today.enabled && reward.point_cost !== null
    const eligible = reward.eligible && takesPart
    return {
      ...reward,
      eligible,
      missing_points,
      can_redeem: forSale && eligible && !missing_points,
    }
  })
  if (!cart_id) {
    return visible
  }

  const cart = await readOwnCart(container, { cart_id, customer_id })
  const stored = await loyaltyOf(container).cartRequests.find(cart_id)
  const onCart = (stored?.entries ?? []).filter((entry) => entry.reward_id !== POINTS)
  const wallet = await loadWallet(
    container,
    [...onCart, ...visible.map(({ id }) => ({ reward_id: id }))],
    {
      ...salesContextOf(cart, customer_id),
      price_context: { currency_code: cart.currency_code, region_id: cart.region_id },
    }
  )
  const basket = basketOfCart(cart)
  const program = appliedTo(today, { ...cart, member: takesPart })
  const rules = await rulesForCart(container, program, cart, customer_id)
  const lines = basket.lines.map((line) => rules.apply(line))

  return visible.map((reward) => {
    const index = onCart.findIndex((entry) => entry.reward_id === reward.id)
    const entries = index < 0 ? [...onCart, entryFor(reward, lines, wallet)] : onCart
    const { outcomes } = priceBasket(basket, {
      entries,
      program,
      rules,
      balance,
      wallet,
      mode: "ask",
    })
    const { entry, discount, points, refusal } = outcomes[index < 0 ? onCart.length : index]
    return {
      ...reward,
      cart: {
        target: entry.target,
        discount: toNumber(discount),
        point_cost: points,
        applied: index >= 0 && !refusal,
        ...(refusal && { error: refusal.message, error_code: refusal.code }),
      },
    }
  })
}

function entryFor({ id, benefit }: Reward, lines: Line[], { categories }: Wallet): RedeemEntry {
  const level = levelOfBenefit(benefit) ?? "order"
  if (benefit.type !== "discount" || level !== "product") {
    return { reward_id: id, target: level }
  }
  const goods = lines.filter(takesDiscounts).sort((a, b) => Number(b.value - a.value))
  const line = goods.find((it) => covers(benefit, it, categories)) ?? goods[0]
  return { reward_id: id, target: line?.id ?? "product" }
}
