import { isBlank } from "./cells"
import type { Cells } from "./rows"
import { quoted, Unreadable } from "./unreadable"

export interface Customer {
  id: string
  email: string | null
  has_account: boolean
}

/** The row may find its customer later, once they have registered. */
export class UnknownCustomer extends Unreadable {}

/** The customers that a batch of rows may refer to, by id and by email. */
export class Directory {
  private readonly byId = new Map<string, Customer>()
  private readonly byEmail = new Map<string, Customer[]>()

  add(customers: readonly Customer[]): void {
    for (const customer of customers.filter(({ id }) => !this.byId.has(id))) {
      const key = emailKey(customer.email ?? "")
      this.byId.set(customer.id, customer)
      this.byEmail.set(key, [...this.withEmail(key), customer])
    }
  }

  withEmail(email: string): Customer[] {
    return this.byEmail.get(emailKey(email)) ?? []
  }

  /**
   * Finds a row's customer by id. An unknown id is assumed to be another system's, and the email is
   * used instead. Guests match only on request: Medusa gives a guest who registers a new record,
   * which would not have the points.
   */
  identify({ customer_id = "", email = "" }: Cells, { guests }: { guests: boolean }): string {
    const named = this.byId.get(customer_id) ?? this.byId.get(usualId(customer_id))
    const all = isBlank(email) ? [] : this.withEmail(email)
    if (named && all.length > 0 && !all.includes(named)) {
      throw new Unreadable(`${quoted(customer_id)} and ${quoted(email)} are different customers.`)
    }
    if (named) {
      return named.id
    }
    const registered = all.filter((customer) => customer.has_account)
    const fitting = guests && registered.length === 0 ? all : registered
    const found = fitting.length > 1 ? fitting.filter((it) => it.email === email) : fitting
    if (found.length === 1) {
      return found[0].id
    }
    if (fitting.length > 1) {
      throw new Unreadable(
        `${fitting.length} customers have the address ${quoted(email)}. Use an id.`
      )
    }
    throw new UnknownCustomer(
      all.length > 0
        ? `${quoted(email)} is a guest. Send the file again once they have registered.`
        : `No customer has the ${isBlank(email) ? `id ${quoted(customer_id)}` : `address ${quoted(email)}`}.`
    )
  }
}

export function emailKey(email: string): string {
  return email.trim().normalize("NFC").toLowerCase()
}

/** An id in the letter case that Medusa gives it. */
export function usualId(id: string): string {
  return /^cus_/i.test(id) ? `cus_${id.slice(4).toUpperCase()}` : id
}
