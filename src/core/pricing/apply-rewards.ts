import { type Decimal, sum, toText } from "../decimal"
import { checkOpen } from "../program"
import { refusal, type Refusal } from "../refusal"
import { checkConditions, checkLevel } from "../rewards/conditions"
import { planDiscount } from "./discount-reward"
import { inOrderOfApplication, refused } from "./pay-with-points"
import { giveProduct, planProduct } from "./product-reward"
import type { Outcome, PricingRequest, RedeemEntry, RewardUse } from "./types"
import { EMPTY_WALLET, RewardFunds, type Wallet } from "./wallet"
import { levelOf, type Worksheet } from "./worksheet"

/** Enters the rewards of a request on a blank worksheet: products first, then discounts. */
export function applyRewards(sheet: Worksheet, request: PricingRequest): Outcome[] {
  const { entries, balance, wallet = EMPTY_WALLET } = request
  const currency_code = sheet.basket.currency.code
  const closed = checkOpen(request.program, currency_code)
  const funds = new RewardFunds(wallet, balance, new Set(entries.map((entry) => entry.voucher_id)))

  // Only bought goods meet a minimum. A replacement stands for its original.
  const free = new Set(
    entries.flatMap(({ given }) => (given && !given.replaced ? given.line_id : []))
  )
  const bought = sheet.lines.filter((line) => !free.has(line.id) && !line.gift_card)
  const goods = sum(bought.map((line) => line.value))
  entries.forEach(({ given }) => given && sheet.given.add(given.line_id))

  const givesProduct = (entry: RedeemEntry): boolean =>
    funds.fund(entry).use?.reward.benefit.type === "product"
  const ordered = [
    ...entries.filter(givesProduct),
    ...inOrderOfApplication(entries.filter((entry) => !givesProduct(entry))),
  ]

  return ordered.map((entry, index): Outcome => {
    if (entry.amount === 0) {
      return { entry, points: 0, discount: 0n, refusal: null }
    }
    const { use, refusal: unfunded } = funds.fund(entry)
    if (!use) {
      return refused(entry, closed ?? unfunded)
    }
    const level = levelOf(entry.target)
    const objection =
      closed ??
      checkOnce(entry) ??
      checkLevel(use.reward, level) ??
      unfunded ??
      checkConditions(use.reward, {
        currency_code,
        goods,
        earlier_uses: funds.usesOf(use.reward.id),
        per_order: wallet.per_order?.get(use.reward.id),
        sales_channel_id: wallet.sales_channel_id,
      })
    const before = new Map(sheet.lines.map((line) => [line.id, line.discounts.reward]))
    const effect = objection ?? takeEffect(sheet, entry, use, wallet, `reward[${index}]`)

    if ("code" in effect) {
      return { ...refused(entry, effect), reward: use.reward }
    }
    // A discount that finds nothing to come off costs nothing, and waits for the cart to change.
    if (use.reward.benefit.type === "discount" && effect.discount === 0n) {
      return { entry, points: 0, discount: 0n, refusal: null, reward: use.reward }
    }
    funds.spend(use)
    const placed = { ...use, lines: linesOfUse(sheet, before, effect) }
    return {
      entry,
      points: use.point_cost,
      ...effect,
      refusal: null,
      reward: use.reward,
      use: placed,
    }
  })
}

/** The line that a reward added, or the lines that it discounted. */
function linesOfUse(
  { lines }: Worksheet,
  before: ReadonlyMap<string, Decimal>,
  { given }: Pick<Outcome, "given">
): RewardUse["lines"] {
  return lines.flatMap(({ id, variant_id, discounts }) => {
    const discount = discounts.reward - (before.get(id) ?? 0n)
    return discount > 0n || id === given?.line_id
      ? { id, variant_id, discount: toText(discount) }
      : []
  })
}

function takeEffect(
  sheet: Worksheet,
  entry: RedeemEntry,
  { reward }: RewardUse,
  { categories, variants }: Wallet,
  newLineId: string
): Pick<Outcome, "discount" | "given"> | Refusal {
  const { benefit } = reward
  switch (benefit.type) {
    case "discount": {
      const plan = planDiscount(sheet, reward, benefit, { target: entry.target, categories })
      if ("code" in plan) {
        return plan
      }
      sheet.take(plan.discount, plan.parts, "reward")
      const fraction = plan.discount > 0n ? sheet.takeLastFraction(plan.parts, "reward") : 0n
      return { discount: plan.discount + fraction }
    }
    case "product": {
      const plan = planProduct(sheet, reward, benefit, { entry, variants, id: newLineId })
      return "code" in plan ? plan : giveProduct(sheet, benefit, plan, entry.given)
    }
    default:
      return { discount: 0n }
  }
}

function checkOnce({ amount = 1 }: RedeemEntry): Refusal | null {
  return amount === 1
    ? null
    : refusal("invalid_request", "An entry uses a reward once: list it again to use it again.")
}
