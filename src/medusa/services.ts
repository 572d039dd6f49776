import type { Logger, MedusaContainer, RemoteQueryFunction } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { LOYALTY_MODULE, type LoyaltyModuleService } from "../modules/loyalty"
import { TIER_MODULE, type TierModuleService } from "../modules/tier"

export function loyaltyOf(container: MedusaContainer): LoyaltyModuleService {
  return container.resolve<LoyaltyModuleService>(LOYALTY_MODULE)
}

export function tiersOf(container: MedusaContainer): TierModuleService {
  return container.resolve<TierModuleService>(TIER_MODULE)
}

export function loggerOf(container: MedusaContainer): Logger {
  return container.resolve(ContainerRegistrationKeys.LOGGER)
}

type GraphRequest = Parameters<RemoteQueryFunction["graph"]>[0]

/** `query.graph`, with the rows' shape stated by the caller. */
export async function graph<Row>(
  container: MedusaContainer,
  request: GraphRequest,
  options?: { locale?: string }
): Promise<Row[]> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph(request, options)
  return data as Row[]
}
