import type { MedusaContainer } from "@medusajs/framework/types"
import type { Customer } from "../../core/imports/matching"
import { endingOf, PhoneBook } from "../../core/imports/phone-book"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

/** Medusa keeps a number as it was typed, so the table is scanned for its last digits. */
export async function customersWithPhone(
  container: MedusaContainer,
  text: string
): Promise<Customer[]> {
  const db = storeDb(container)
  const ending = endingOf(text)
  if (!ending || !(await db.hasTable("customer"))) {
    return []
  }
  const [close, { parsePhoneNumberFromString }] = await Promise.all([
    db.rows<Customer & { phone: string }>(sql`
      select id, email, has_account, phone from customer
      where deleted_at is null and phone like ${`%${[...ending].join("%")}%`}`),
    import("libphonenumber-js"),
  ])
  return new PhoneBook(close, parsePhoneNumberFromString).withNumberLike(text)
}
