import { isBlank } from "./cells"
import type { PhoneBook } from "./phone-book"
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
  /** Needed only if a row has a phone number and no address. */
  phones?: PhoneBook

  add(customers: readonly Customer[]): void {
    for (const customer of customers.filter(({ id }) => !this.byId.has(id))) {
      const key = emailKey(customer.email ?? "")
      this.byId.set(customer.id, customer)
      this.byEmail.set(key, [...this.withEmail(key), customer])
    }
  }

  withId(id: string): Customer | undefined {
    return this.byId.get(id)
  }

  withEmail(email: string): Customer[] {
    return this.byEmail.get(emailKey(email)) ?? []
  }

  /**
   * Finds a row's customer by id, or else by email. An unknown id is assumed to be another system's.
   * Anyone can enter any phone number, so one counts only in a row that has no address. Guests match
   * only on request, and never if their address has registered.
   */
  identify(cells: Cells, { guests }: { guests: boolean }): string {
    const { customer_id = "", email = "", phone = "" } = cells
    const named = this.byId.get(customer_id) ?? this.byId.get(usualId(customer_id))
    const all = isBlank(email) ? [] : this.withEmail(email)
    if (named && all.length > 0 && !all.includes(named)) {
      throw new Unreadable(`${quoted(customer_id)} and ${quoted(email)} are different customers.`)
    }
    if (named && (named.has_account || !all.some((customer) => customer.has_account))) {
      return named.id
    }
    const [what, key] = !isBlank(email)
      ? ["address", email]
      : isBlank(phone)
        ? ["id", customer_id]
        : ["phone number", phone]
    const known = what === "phone number" ? (this.phones?.withNumber(phone) ?? []) : all
    const registered = known.filter((customer) => customer.has_account)
    const fitting = guests && registered.length === 0 ? known : registered
    const found = fitting.length > 1 ? fitting.filter((it) => it.email === email) : fitting
    if (found.length === 1) {
      return found[0].id
    }
    if (fitting.length > 1) {
      throw new Unreadable(
        `${fitting.length} customers have the ${what} ${quoted(key)}. Use an id.`
      )
    }
    throw new UnknownCustomer(
      known.length > 0
        ? `${quoted(key)} is a guest. Send the file again once they have registered.`
        : `No customer has the ${what} ${quoted(key)}.`
    )
  }
}

/** Whether points can wait for this text: somebody could register with it. */
export function isAddress(text: string): boolean {
  return text.length <= 254 && /^[^\s@,;<>"]+@([^\s@,;<>".]+\.)+[^\s@,;<>".]{2,}$/.test(text)
}

export function emailKey(email: string): string {
  return email.trim().normalize("NFC").toLowerCase()
}

/** An id in the letter case that Medusa gives it. */
export function usualId(id: string): string {
  return /^cus_/i.test(id) ? `cus_${id.slice(4).toUpperCase()}` : id
}
