import type { ProductBenefit } from "../../wire/rewards"
import type { Refusal } from "../refusal"
import { unavailable } from "../rewards/availability"
import type { Wallet } from "./wallet"

const REASONS = {
  deleted: "has no product to give",
  unpublished: "gives a product that is not published",
  no_price: "gives a product that has no price in this region",
}

export type Obstacle = keyof typeof REASONS

/** Why an order cannot have a reward's product, whatever its stock. */
export function obstacleTo(
  { variant_id, mode }: ProductBenefit,
  variants: Wallet["variants"]
): Obstacle | null {
  const variant = variants.get(variant_id)
  const obstacle = !variant ? "deleted" : "code" in variant ? null : (variant.obstacle ?? null)
  // A replacement has the price of the unit that it replaces.
  return obstacle === "no_price" && mode === "replace" ? null : obstacle
}

export function unsellable(reward: { name: string }, obstacle: Obstacle): Refusal {
  return unavailable(reward, REASONS[obstacle])
}
