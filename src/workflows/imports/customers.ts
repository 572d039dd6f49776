import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { type Customer, Directory, emailKey, usualId } from "../../core/imports/matching"
import type { Cells } from "../../core/imports/rows"

const FIELDS = ["id", "email", "has_account"]

const PAGE = 2_000

/** Finds the customers that rows may mean, in any letter case. */
export class CustomerFinder {
  private irregular?: Promise<Directory>

  constructor(private readonly container: MedusaContainer) {}

  async directoryFor(rows: readonly Cells[]): Promise<Directory> {
    const ids = rows.flatMap(({ customer_id: id }) => (id ? [id, usualId(id)] : []))
    const emails = rows.flatMap(({ email }) => email ?? [])
    const directory = new Directory()
    directory.add(await this.having("id", ids))
    directory.add(await this.having("email", [...emails, ...emails.map(emailKey)]))

    for (const email of emails) {
      if (!directory.withEmail(email).some((customer) => customer.has_account)) {
        directory.add((await (this.irregular ??= this.readIrregular())).withEmail(email))
      }
    }
    return directory
  }

  private async having(field: "id" | "email", values: string[]): Promise<Customer[]> {
    const usable = [...new Set(values)].filter((value) => value.length <= 320)
    return usable.length > 0 ? this.list({ [field]: usable }, {}) : []
  }

  /**
   * Medusa keeps an address as it was typed, and has no index that ignores case. So the addresses
   * that are not plain lower case are read once, in place of a scan for every batch.
   */
  private async readIrregular(): Promise<Directory> {
    const directory = new Directory()
    for (let after: string | undefined = ""; after !== undefined;) {
      const filters: object = { email: { $re: "[^!-@[-~]" }, id: { $gt: after } }
      const page: Customer[] = await this.list(filters, { take: PAGE, order: { id: "ASC" } })
      directory.add(page.map(({ id, email, has_account }) => ({ id, email, has_account })))
      after = page.at(PAGE - 1)?.id
    }
    return directory
  }

  private list(filters: object, config: object): Promise<Customer[]> {
    return this.container
      .resolve(Modules.CUSTOMER)
      .listCustomers(filters, { select: FIELDS, ...config })
  }
}
