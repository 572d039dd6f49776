import type { Logger, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { sql } from "../../utils/sql"
import { ACCOUNT_LINK_TABLE } from "./link-accounts"
import { missingOrderMethods } from "./order-tables"
import { storeDb } from "./store-db"

/** The columns of Medusa's tables that SQL in this folder names. */
const COLUMNS = {
  customer: [
    "id",
    "email",
    "first_name",
    "last_name",
    "company_name",
    "phone",
    "has_account",
    "created_by",
    "created_at",
    "deleted_at",
  ],
  customer_group: ["id", "deleted_at"],
  customer_group_customer: [
    "customer_id",
    "customer_group_id",
    "created_by",
    "created_at",
    "deleted_at",
  ],
  sales_channel: ["id", "deleted_at"],
  auth_identity: ["id", "app_metadata", "deleted_at"],
  auth_verification: ["auth_identity_id", "entity_id", "entity_type", "verified_at", "deleted_at"],
  provider_identity: ["auth_identity_id", "entity_id", "deleted_at"],
  notification_provider: ["id", "channels", "is_enabled", "deleted_at"],
  order: ["updated_at"],
  order_transaction: ["created_at"],
  cart: ["id", "customer_id", "completed_at", "deleted_at"],
  product: ["id", "title", "discountable", "is_giftcard", "collection_id", "type_id", "deleted_at"],
  product_variant: ["id", "sku", "product_id", "deleted_at"],
  product_variant_price_set: ["variant_id", "price_set_id", "deleted_at"],
  price: ["price_set_id", "price_list_id", "deleted_at"],
  price_list: ["id", "type", "ends_at", "deleted_at"],
  product_category: ["id", "mpath", "deleted_at"],
  product_category_product: ["product_id", "product_category_id"],
  product_tag: ["id", "deleted_at"],
  product_tags: ["product_id", "product_tag_id"],
  cart_promotion: ["cart_id", "promotion_id", "deleted_at"],
  order_cart: ["order_id", "cart_id", "deleted_at"],
  [ACCOUNT_LINK_TABLE]: ["id", "customer_id", "loyalty_account_id"],
}

/**
 * Stops the boot if the Order module has changed, since edits would then turn points into cash.
 * A missing column is a warning, since its module may have a database of its own.
 */
export async function checkInternals(container: MedusaContainer, logger: Logger): Promise<void> {
  const methods = missingOrderMethods(container.resolve(Modules.ORDER))
  if (methods.length > 0) {
    throw new Error(
      `medusa-plugin-loyalty cannot follow orders: Medusa's Order module has no ${methods.join(", ")}. Update the plugin.`
    )
  }
  const wanted = Object.entries(COLUMNS).flatMap(([table, columns]) =>
    columns.map((it) => `${table}.${it}`)
  )
  const found = await storeDb(container).rows<{ name: string }>(sql`
    select name from unnest(${wanted}::text[]) name where exists (
      select from pg_attribute
      where attrelid = to_regclass(quote_ident(split_part(name, '.', 1)))
        and attname = split_part(name, '.', 2) and not attisdropped
    )`)
  const missing = wanted.filter((name) => !found.some((row) => row.name === name))
  if (missing.length > 0) {
    logger.warn(
      `medusa-plugin-loyalty finds no ${missing.join(", ")} in the database. Run db:migrate, or update the plugin.`
    )
  }
}
