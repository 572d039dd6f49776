import { createStep } from "@medusajs/framework/workflows-sdk"
import { findCustomers } from "../../../medusa/customers"
import { eraseCustomers } from "../../../operations/accounts/erase-customers"

export interface EraseCustomersInput {
  customer_ids: string[]
}

export const eraseCustomersStep = createStep(
  "erase-loyalty-customers",
  async ({ customer_ids }: EraseCustomersInput, { container }) => {
    const alive = await findCustomers(container, customer_ids)
    const deleted = customer_ids.filter((id) => !alive.some((customer) => customer.id === id))
    await eraseCustomers(container, deleted)
  }
)
