import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"

export async function defaultCurrency(container: MedusaContainer): Promise<string | undefined> {
  const [store] = await container
    .resolve(Modules.STORE)
    .listStores({}, { select: ["id"], relations: ["supported_currencies"], take: 1 })
  return store?.supported_currencies?.find((currency) => currency.is_default)?.currency_code
}

export async function storeName(container: MedusaContainer): Promise<string> {
  const [store] = await container
    .resolve(Modules.STORE)
    .listStores({}, { select: ["id", "name"], take: 1 })
  return store?.name ?? ""
}

/** The addresses that `admin.backendUrl` and `admin.storefrontUrl` give in `medusa-config.ts`. */
export function configuredUrls(
  container: MedusaContainer
): Record<"backend_url" | "store_url", string | null> {
  const { admin } = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE)
  const whole = (url = ""): string | null => (/^https?:\/\//.test(url) ? url : null)
  return { backend_url: whole(admin?.backendUrl), store_url: whole(admin?.storefrontUrl) }
}
