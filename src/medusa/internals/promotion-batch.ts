import type { IPromotionModuleService, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

export type PromotionComputer = Pick<IPromotionModuleService, "computeActions">

type Reader = (...args: unknown[]) => Promise<unknown>

/**
 * Computes one list of codes on many carts, and reads the promotions only for the first. The list
 * must name the automatic promotions too. If Medusa renames its reader, each cart reads them again,
 * with the same result.
 */
export function promotionsReadOnce(container: MedusaContainer): PromotionComputer {
  const service = container.resolve(Modules.PROMOTION)
  const { listActivePromotions_: read } = service as unknown as Record<string, Reader>
  let first: Promise<unknown> | undefined
  const value: Reader = (...args) => (first ??= read.apply(service, args))
  const caching: IPromotionModuleService = Object.create(service, {
    listActivePromotions_: { value },
  })
  // Inside a workflow the service is a proxy, whose methods are bound to the real one.
  const { computeActions }: PromotionComputer = Object.getPrototypeOf(service)
  return {
    computeActions: (codes, context) =>
      computeActions.call(caching, codes, context, { prevent_auto_promotions: true }),
  }
}
