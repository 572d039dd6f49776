import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { PastCustomer } from "../../core/reports/customer-replay"
import type { PastPurchase, Scenario } from "../../core/reports/simulation"
import { floorsOf, NEW_MEMBER } from "../../core/tiers/review"
import { customerChanges } from "../../medusa/customers"
import { variantsOnSale } from "../../medusa/products/sale-prices"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { readExclusions } from "../members/membership"

const PAGE = 500

export type NamedCustomer = PastCustomer & { email: string | null }

/** What a what-if needs to know of some customers, by id. */
export async function readPastCustomers(
  container: MedusaContainer,
  ids: string[],
  scenarios: readonly Scenario[]
): Promise<Map<string, NamedCustomer>> {
  const { profiles, importedStandings } = loyaltyOf(container)
  const medusa = container.resolve(Modules.CUSTOMER)
  const offers = scenarios.flatMap((it) => it.offers)
  const groupIds = offers.flatMap(({ audience }) => audience.customer_group_ids)
  const excluded_customer_group_ids = scenarios.flatMap(
    ({ program }) => program.excluded_customer_group_ids
  )
  const [found, exclusions, birthdays, places, { members }, tiers, spends] = await Promise.all([
    medusa.listCustomers({ id: ids }, { select: ["id", "email", "has_account", "created_at"] }),
    readExclusions(container, ids, { excluded_customer_group_ids }),
    offers.length > 0 ? profiles.birthdays(ids) : undefined,
    groupIds.length > 0
      ? medusa.listCustomerGroupCustomers(
          { customer_id: ids, customer_group_id: groupIds },
          { select: ["customer_id", "customer_group_id"] }
        )
      : [],
    tiersOf(container).snapshot(ids),
    importedStandings.tiers(ids),
    importedStandings.spends(ids),
  ])
  const customers = new Map(found.map((it) => [it.id, it]))
  const memberships = new Map(members.map((it) => [it.customer_id, it]))
  const pastOf = (id: string): NamedCustomer => {
    const customer = customers.get(id)
    const isTheirs = (row: { customer_id: string }): boolean => row.customer_id === id
    return {
      id,
      email: customer?.email ?? null,
      deleted: !customer,
      registered_at: customer?.has_account ? new Date(customer.created_at) : null,
      exclusions: exclusions.get(id) ?? [],
      birthday: birthdays?.get(id) ?? null,
      customer_group_ids: places.filter(isTheirs).map((it) => it.customer_group_id),
      floors: floorsOf({ ...(memberships.get(id) ?? NEW_MEMBER), imported: tiers.get(id) ?? [] }),
      imported_spends: spends.filter(isTheirs),
    }
  }
  return new Map(ids.map((id) => [id, pastOf(id)]))
}

/** The ids of the customers who have registered by `at` and have no purchase before `before`. */
export async function* customersWithoutPurchases(
  container: MedusaContainer,
  at: Date,
  before: Date | null
): AsyncGenerator<string[]> {
  const registered = async (afterId: string): Promise<string[]> => {
    const span = { $gte: new Date(0), $lte: at }
    return (await customerChanges(container, "registered")(span, afterId, PAGE)).map((it) => it.id)
  }
  for (
    let ids = await registered("");
    ids.length > 0;
    ids = await registered(ids[ids.length - 1])
  ) {
    const idle = await loyaltyOf(container).scans.withoutPurchases(ids, before)
    if (idle.length > 0) {
      yield idle
    }
  }
}

/**
 * A till's purchase looks up sale prices only while a product rule asks for them. The lines that
 * were recorded without one get today's answer.
 */
export async function markSalePrices(
  container: MedusaContainer,
  purchases: readonly PastPurchase[]
): Promise<void> {
  const states = purchases.filter((it) => !it.order_id).map((it) => it.state)
  for (const currency_code of new Set(states.map((state) => state.currency.code))) {
    const lines = states
      .filter((state) => state.currency.code === currency_code)
      .flatMap((state) => state.lines)
      .filter((line) => line.on_sale === undefined)
    const ids = [...new Set(lines.flatMap((line) => line.variant_id ?? []))]
    const onSale = ids.length > 0 ? await variantsOnSale(container, ids, { currency_code }) : null
    lines.forEach((line) => (line.on_sale = onSale?.has(line.variant_id ?? "")))
  }
}
