import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { usualId } from "../../core/imports/matching"
import { customersAt } from "../../medusa/internals/customer-addresses"
import { customersWithPhone } from "../../medusa/internals/customer-phones"
import { loyaltyOf } from "../../medusa/services"
import type { Voucher } from "../../modules/loyalty/rewards/voucher-rows"

const MOST_CUSTOMERS = 20

export interface FoundCustomer {
  id: string
  email: string | null
  first_name: string | null
  last_name: string | null
  phone: string | null
  has_account: boolean
}

export interface Lookup {
  /** Several may share a phone number. Guests are listed only if no registered customer matches. */
  customers: FoundCustomer[]
  /** The voucher, in any state, if the text was its code. */
  voucher: Voucher | null
}

/** Finds a customer by a whole email address, a phone number, their id or a voucher's code. */
export async function lookUpCustomer(container: MedusaContainer, text: string): Promise<Lookup> {
  const { vouchers } = loyaltyOf(container)
  const { rows } = await vouchers.list({ code: text }, { limit: 1, offset: 0 }, new Date())
  const voucher = rows.at(0) ?? null
  const matches = await container.resolve(Modules.CUSTOMER).listCustomers(
    { id: voucher ? [voucher.customer_id] : await idsNamedBy(container, text) },
    {
      select: ["id", "email", "first_name", "last_name", "phone", "has_account"],
      order: { has_account: "DESC", id: "ASC" },
      take: MOST_CUSTOMERS,
    }
  )
  const registered = matches.filter((customer) => customer.has_account)
  return { customers: registered.length > 0 ? registered : matches, voucher }
}

async function idsNamedBy(container: MedusaContainer, text: string): Promise<string[]> {
  const customers = text.includes("@")
    ? await customersAt(container, [text])
    : await customersWithPhone(container, text)
  // With Caps Lock on, a scanner types an id in the other letter case.
  return [...customers.map(({ id }) => id), text, usualId(text)]
}
