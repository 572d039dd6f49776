import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { allOf, type IdCondition, oneOf, sql, type Sql } from "../../utils/sql"
import { loyaltyOf } from "../services"
import { storeDb } from "./store-db"

/** The fields that Medusa searches. The index is on this very expression. */
export const SEARCHED_TEXT = sql`lower(
  coalesce(email, '') || ' ' || coalesce(first_name, '') || ' ' || coalesce(last_name, '') || ' ' ||
  coalesce(company_name, '') || ' ' || coalesce(phone, ''))`

/**
 * The planner guesses a word's matches from a sample, and a wrong guess walks all accounts in their
 * order. So up to this many matches are read first. More than that are joined.
 */
const FEW = 500

/**
 * Holds for the customers who have each word in a field that Medusa searches. A common word finds
 * most of a store, and this does not list them.
 */
export async function matchingSearch(container: MedusaContainer, q: string): Promise<IdCondition> {
  if (!(await sharesCustomers(container))) {
    return oneOf(await listedByModule(container, { q }))
  }
  const first = await idsOf(container, sql`${matchesOf(q)} limit ${FEW + 1}`)
  return first.length > FEW ? (id) => sql`${id} in (${matchesOf(q)})` : oneOf(first)
}

/** Holds for the customers in any of some groups. */
export async function inGroups(
  container: MedusaContainer,
  groupIds: string[]
): Promise<IdCondition> {
  return (await sharesCustomers(container))
    ? (id) => sql`${id} in (select customer_id from ${placesIn(groupIds)})`
    : oneOf(await listedByModule(container, { groups: groupIds }))
}

/** The rows, as `place`, that put customers in some groups. Medusa keeps those of a deleted group. */
export function placesIn(groupIds: string[]): Sql {
  return sql`customer_group_customer place
    where place.deleted_at is null and customer_group_id in (
      select id from customer_group where id = any(${groupIds}) and deleted_at is null)`
}

function matchesOf(q: string): Sql {
  const words = q.split(/\s+/).filter(Boolean)
  return sql`select id from customer where deleted_at is null and ${allOf(...words.map(hasWord))}`
}

async function idsOf(container: MedusaContainer, query: Sql): Promise<string[]> {
  return (await storeDb(container).rows<{ id: string }>(query)).map(({ id }) => id)
}

/** Many addresses share a domain, which would only slow the index. It is given what precedes the @. */
function hasWord(word: string): Sql {
  const indexed = /[^@]{3,6}@/u.exec(word)?.[0] ?? word
  const pattern = `%${indexed.replace(/[\\%_]/g, "\\$&")}%`
  return allOf(
    sql`${SEARCHED_TEXT} like lower(${pattern})`,
    indexed !== word && sql`strpos(${SEARCHED_TEXT}, lower(${word})) > 0`
  )
}

/** A module can be given a database of its own. */
function sharesCustomers(container: MedusaContainer): Promise<boolean> {
  return loyaltyOf(container).memberList.canJoin("customer")
}

async function listedByModule(
  container: MedusaContainer,
  filters: { q?: string; groups?: string[] }
): Promise<string[]> {
  const customers = await container
    .resolve(Modules.CUSTOMER)
    .listCustomers(filters, { select: ["id"] })
  return customers.map(({ id }) => id)
}
