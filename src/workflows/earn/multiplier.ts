import type { MedusaContainer } from "@medusajs/framework/types"

/** What a customer's purchase at some time earns, for each point of the program's rate. */
export function earnMultiplier(
  _container: MedusaContainer,
  _customerId: string,
  _at: Date
): Promise<number> {
  return Promise.resolve(1)
}
