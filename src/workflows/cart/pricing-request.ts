import type { MedusaContainer } from "@medusajs/framework/types"
import type { PricingRequest } from "../../core/pricing/types"
import { loadProgram } from "../program/load-program"
import { loyaltyOf } from "../shared/services"
import type { CartRow } from "./read-cart"

/** Gathers what it takes to price some entries on a customer's cart. */
export async function pricingRequest(
  container: MedusaContainer,
  cart: CartRow,
  customerId: string,
  asked: Pick<PricingRequest, "entries" | "mode">
): Promise<PricingRequest> {
  const [program, balance] = await Promise.all([
    loadProgram(container),
    loyaltyOf(container).accounts.spendable(customerId, cart.id, new Date()),
  ])
  return { ...asked, program, balance }
}
