import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { Db } from "../../utils/sql"

/** The store's own database, for bulk work on tables that are not the module's. */
export function storeDb(container: MedusaContainer): Db {
  return new Db(container.resolve(ContainerRegistrationKeys.PG_CONNECTION))
}
