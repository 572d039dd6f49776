import type { MedusaContainer } from "@medusajs/framework/types"
import { graph } from "./services"

/** The ids that name nothing, or something deleted. `entity` is as `query.graph` takes it. */
export async function missingIds(
  container: MedusaContainer,
  entity: string,
  ids: string[]
): Promise<Set<string>> {
  const missing = new Set(ids)
  if (missing.size > 0) {
    const request = { entity, fields: ["id"], filters: { id: [...missing] } }
    for (const { id } of await graph<{ id: string }>(container, request)) {
      missing.delete(id)
    }
  }
  return missing
}
