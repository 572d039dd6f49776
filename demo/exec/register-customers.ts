import { readFileSync } from "node:fs"
import type { ExecArgs } from "@medusajs/framework/types"

const BATCH_SIZE = 1000

/** Over HTTP each would cost a password hash, and the admin route creates only guests. */
export default async function registerCustomers({ container, args }: ExecArgs): Promise<void> {
  const emails: string[] = JSON.parse(readFileSync(args[0], "utf8"))
  const customers = emails.map((email) => ({ email, has_account: true }))
  for (let start = 0; start < customers.length; start += BATCH_SIZE) {
    await container.resolve("customer").createCustomers(customers.slice(start, start + BATCH_SIZE))
  }
}
