import type { MedusaContainer } from "@medusajs/framework/types"
import { isBlank } from "../../core/imports/cells"
import { type Customer, Directory, emailKey, usualId } from "../../core/imports/matching"
import { PhoneBook } from "../../core/imports/phone-book"
import type { Cells } from "../../core/imports/rows"
import { type Db, identifier, sql } from "../../utils/sql"
import { storeDb } from "./store-db"

/**
 * Finds the customers of an import's rows, in any letter case. It reads their table directly, since
 * the Customer module's entities for 100,000 rows raise the server's memory by hundreds of MB.
 */
export class CustomerFinder {
  private readonly db: Db
  private irregular?: Promise<Directory>
  private phones?: Promise<PhoneBook>

  constructor(container: MedusaContainer) {
    this.db = storeDb(container)
  }

  async directoryFor(rows: readonly Cells[]): Promise<Directory> {
    const ids = rows.flatMap(({ customer_id: id }) => (id ? [id, usualId(id)] : []))
    const emails = rows.flatMap(({ email }) => email ?? [])
    const spellings = [...emails, ...emails.map(emailKey)]
    const directory = new Directory()
    directory.add(await this.withAny("id", ids))
    directory.add(await this.withAny("email", spellings))

    for (const email of emails) {
      if (!directory.withEmail(email).some((customer) => customer.has_account)) {
        directory.add((await (this.irregular ??= this.readIrregular())).withEmail(email))
      }
    }
    if (rows.some(({ email = "", phone = "" }) => isBlank(email) && !isBlank(phone))) {
      directory.phones = await (this.phones ??= this.readPhones())
    }
    return directory
  }

  /** Medusa keeps a number as it was typed, so no index can find one. */
  private async readPhones(): Promise<PhoneBook> {
    const { parsePhoneNumberFromString } = await import("libphonenumber-js")
    const customers = await this.db.rows<Customer & { phone: string }>(sql`
      select id, email, has_account, phone from customer where deleted_at is null and phone <> ''`)
    return new PhoneBook(customers, parsePhoneNumberFromString)
  }

  /**
   * Medusa keeps an address as it was typed, and has no index that ignores case. So the addresses
   * that are not plain lower case are read once, in place of a scan for every batch.
   */
  private async readIrregular(): Promise<Directory> {
    const directory = new Directory()
    directory.add(
      await this.db.rows<Customer>(sql`
        select id, email, has_account from customer where deleted_at is null and email ~ '[^!-@[-~]'`)
    )
    return directory
  }

  /** One look-up for each value. Given `= any` of a whole batch, the planner reads every customer. */
  private async withAny(column: "id" | "email", values: string[]): Promise<Customer[]> {
    return values.length === 0
      ? []
      : this.db.rows(sql`
          select found.* from unnest(${[...new Set(values)]}::text[]) as wanted (value), lateral (
            select id, email, has_account from customer
            where deleted_at is null and ${identifier(column)} = value offset 0
          ) found`)
  }
}
