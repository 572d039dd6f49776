import type { MedusaContainer } from "@medusajs/framework/types"
import { customersById } from "../../medusa/internals/customer-addresses"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { CustomerData } from "../../wire/points"

/** By kind of record: the fields that hold, or may repeat, the reason that staff gave. */
const STAFF_ONLY: Record<string, string[] | undefined> = {
  entries: ["reason"],
  requests: ["answer"],
  import_rows: ["cells"],
}

/** The id of a customer, a user or an API key. */
const PERSON = /\b(?:cus|user|apk)_[0-9A-Z]{26}\b/g

/** For staff. It includes what waits for the customer's address, proven or not. */
export async function dataForStaff(
  container: MedusaContainer,
  customerId: string
): Promise<CustomerData> {
  const emails = (await customersById(container, [customerId])).map(({ email }) => email)
  const keys = await loyaltyOf(container).waitingPoints.findKeys(emails)
  return read(container, customerId, [...keys.values()])
}

/** For the customer: without staff's reasons, and with other people's ids hidden. */
export async function ownData(
  container: MedusaContainer,
  customerId: string
): Promise<CustomerData> {
  const data = await read(container, customerId, [])
  for (const [name, rows] of Object.entries(data.records)) {
    rows.forEach((row) => STAFF_ONLY[name]?.forEach((field) => delete row[field]))
  }
  return JSON.parse(
    JSON.stringify(data).replace(PERSON, (id) => (id === customerId ? id : "hidden"))
  )
}

async function read(
  container: MedusaContainer,
  customer_id: string,
  waitingKeys: string[]
): Promise<CustomerData> {
  const [points, tiers] = await Promise.all([
    loyaltyOf(container).accounts.storedData([customer_id, ...waitingKeys]),
    tiersOf(container).memberships.storedData(customer_id),
  ])
  return { customer_id, created_at: new Date().toISOString(), records: { ...points, ...tiers } }
}
