import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

export async function defaultCurrency(container: MedusaContainer): Promise<string | undefined> {
  const [store] = await container
    .resolve(Modules.STORE)
    .listStores({}, { select: ["id"], relations: ["supported_currencies"], take: 1 })
  return store?.supported_currencies?.find((currency) => currency.is_default)?.currency_code
}
