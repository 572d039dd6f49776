import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { Db } from "../../utils/sql"

/** The store's own database, for bulk work on tables that are not the module's. */
export function storeDb(container: MedusaContainer): Db {
  return new Db(container.resolve(ContainerRegistrationKeys.PG_CONNECTION))
}

/** The database of one of Medusa's modules, which need not be the store's. */
export function moduleDb(container: MedusaContainer, key: string): Db {
  const service = container.resolve<{ __container__?: { manager?: EntityManager } }>(key)
  const knex = service.__container__?.manager?.getKnex()
  return knex ? new Db(knex) : storeDb(container)
}
