import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { requireCustomer } from "../../../../medusa/customers"
import { loyaltyOf } from "../../../../medusa/services"
import type { Account } from "../../../../modules/loyalty/accounts/accounts"

export interface CustomerSummary {
  id: string
  email: string | null
  first_name: string | null
  last_name: string | null
  has_account: boolean
}

/** A deleted customer's account can still be read. */
export async function requireAccount(scope: MedusaContainer, customerId: string): Promise<Account> {
  const { accounts } = loyaltyOf(scope)
  const account = await accounts.find(customerId, new Date())
  if (!account) {
    await requireCustomer(scope, customerId)
  }
  return account ?? accounts.read(customerId, new Date())
}

/** Adds each row's customer, or null if the customer is deleted. */
export async function withCustomers<Row extends { customer_id: string }>(
  scope: MedusaContainer,
  rows: Row[]
): Promise<(Row & { customer: CustomerSummary | null })[]> {
  const customers = await scope
    .resolve(Modules.CUSTOMER)
    .listCustomers(
      { id: rows.map((row) => row.customer_id) },
      { select: ["id", "email", "first_name", "last_name", "has_account"] }
    )
  const byId = new Map(customers.map((customer) => [customer.id, customer]))
  return rows.map((row) => ({ ...row, customer: byId.get(row.customer_id) ?? null }))
}
