import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { notFound } from "../../utils/errors"

export async function requireCustomer(container: MedusaContainer, id: string): Promise<void> {
  const found = await container.resolve(Modules.CUSTOMER).listCustomers({ id }, { select: ["id"] })
  if (found.length === 0) {
    throw notFound("Customer", id)
  }
}
