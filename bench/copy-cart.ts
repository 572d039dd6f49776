import { randomBytes } from "node:crypto"
import { withClient } from "../demo/sql-client"

const ofCart = (table: string): string => `(select id from ${table} where cart_id = $1)`

/** Each table's rows that belong to the cart, and its columns that name another such row. */
const PARTS = [
  ["cart_address", "id = (select shipping_address_id from cart where id = $1)"],
  ["cart", "id = $1", "shipping_address_id"],
  ["cart_line_item", "cart_id = $1", "cart_id"],
  ["cart_line_item_tax_line", `item_id in ${ofCart("cart_line_item")}`, "item_id"],
  ["cart_shipping_method", "cart_id = $1", "cart_id"],
  [
    "cart_shipping_method_tax_line",
    `shipping_method_id in ${ofCart("cart_shipping_method")}`,
    "shipping_method_id",
  ],
]

/** Copies a cart with no discounts, and answers its id. Medusa's routes take longer than a checkout. */
export function copyCart(databaseUrl: string, cartId: string): Promise<string> {
  const suffix = randomBytes(6).toString("hex")
  return withClient(databaseUrl, async (db) => {
    for (const [table, rows, ...parents] of PARTS) {
      const ids = ["id", ...parents].map((column) => `'${column}', it.${column} || $2`)
      await db.query(
        `insert into ${table}
        select copy.* from (select * from ${table} where ${rows}) it,
          jsonb_populate_record(null::${table}, to_jsonb(it) || jsonb_build_object(${ids.join()})) copy`,
        [cartId, suffix]
      )
    }
    return cartId + suffix
  })
}
