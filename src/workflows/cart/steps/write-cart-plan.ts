import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { reversed } from "../../../medusa/cart/line-changes"
import { type CartPlan, writeCart } from "../../../medusa/cart/write-cart"

export const writeCartPlanStep = createStep(
  "write-loyalty-cart-plan",
  async ({ plan }: { plan: CartPlan | null }, { container }) => {
    if (!plan) {
      return new StepResponse(undefined, { undo: null as CartPlan | null })
    }
    const undo: CartPlan = {
      ...plan,
      from: plan.to,
      to: plan.from,
      stale: { lines: [], shipping: [] },
      items: reversed(plan.items),
    }
    try {
      await writeCart(container, plan, undo.stale)
    } catch (error) {
      // Medusa tells a step's compensation nothing when the step itself fails.
      await writeCart(container, { ...undo, stale: bothOf(plan.stale, undo.stale) })
      throw error
    }
    return new StepResponse(undefined, { undo })
  },
  async (written, { container }) => {
    if (written?.undo) {
      await writeCart(container, written.undo)
    }
  }
)

function bothOf(a: CartPlan["stale"], b: CartPlan["stale"]): CartPlan["stale"] {
  return { lines: [...a.lines, ...b.lines], shipping: [...a.shipping, ...b.shipping] }
}
