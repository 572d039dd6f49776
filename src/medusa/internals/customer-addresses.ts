// Medusa keeps an address as it was typed, and its modules cannot look one up in any letter case.
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { emailKey } from "../../core/imports/matching"
import type { Program } from "../../core/program"
import { type Db, sql } from "../../utils/sql"
import { storeDb } from "./store-db"

export interface AddressedCustomer {
  id: string
  email: string
  has_account: boolean
  deleted_at: Date | null
}

const FIELDS = ["id", "email", "has_account", "deleted_at"]

let isSharedDatabase = false

/** The Customer module may have a database of its own. Every balance asks, so a yes is kept. */
async function hasCustomers(db: Db): Promise<boolean> {
  return (isSharedDatabase ||= await db.hasTable("customer"))
}

/** The guests and registered customers, deleted ones too, who have these addresses. Oldest first. */
export async function customersAt(
  container: MedusaContainer,
  emails: string[]
): Promise<AddressedCustomer[]> {
  const db = storeDb(container)
  const keys = emails.map(emailKey)
  return (await hasCustomers(db))
    ? db.rows(sql`
        select id, email, has_account, deleted_at from customer
        where lower(email) = any(${keys}) order by created_at, id`)
    : listed(container, { email: [...emails, ...keys] })
}

/** Those of these customers, deleted ones too, who have an address. */
export async function customersById(
  container: MedusaContainer,
  ids: string[]
): Promise<AddressedCustomer[]> {
  const db = storeDb(container)
  const customers = (await hasCustomers(db))
    ? await db.rows<AddressedCustomer>(sql`
        select id, email, has_account, deleted_at from customer
        where id = any(${ids}) order by created_at, id`)
    : await listed(container, { id: ids })
  return customers.filter(({ email }) => email)
}

/** The addresses of those of these customers who are guests. It takes thousands of ids. */
export async function guestAddresses(container: MedusaContainer, ids: string[]): Promise<string[]> {
  const db = storeDb(container)
  const guests = (await hasCustomers(db))
    ? await db.rows<{ email: string }>(sql`
        select email from customer
        where id = any(${ids}) and not has_account and email is not null and deleted_at is null`)
    : []
  return guests.map(({ email }) => email)
}

/**
 * Those of these customers whose own sign-in has verified the address that they have now. If
 * registration is trusted, that address need only be the one that they sign in with.
 */
export async function provenCustomers(
  container: MedusaContainer,
  ids: string[],
  claimOn: Program["claim_on"]
): Promise<string[]> {
  const db = storeDb(container)
  if (ids.length === 0 || !(await hasCustomers(db)) || !(await db.hasTable("auth_verification"))) {
    return []
  }
  const ownIdentity = sql`auth_identity_id in (
    select id from auth_identity
    where app_metadata ->> 'customer_id' = customer.id and auth_identity.deleted_at is null
  )`
  // Only ASCII letters are folded: another sign that folds to one may be another mailbox.
  const isOwnAddress = sql`lower(entity_id collate "C") = lower(customer.email collate "C")`
  const proven = await db.rows<{ id: string }>(sql`
    select id from customer where id = any(${ids}) and (
      exists (
        select from auth_verification proof
        where ${ownIdentity} and ${isOwnAddress} and entity_type = 'email'
          and verified_at is not null and proof.deleted_at is null
      ) or ${claimOn === "registration"} and coalesce((
        select bool_or(${isOwnAddress}) from provider_identity sign_in
        where ${ownIdentity} and strpos(entity_id, '@') > 0 and sign_in.deleted_at is null
      ), true)
    )`)
  return proven.map(({ id }) => id)
}

async function listed(container: MedusaContainer, filters: object): Promise<AddressedCustomer[]> {
  const customers = await container
    .resolve(Modules.CUSTOMER)
    .listCustomers(filters, { select: FIELDS, withDeleted: true, order: { created_at: "ASC" } })
  return customers.map(({ id, email, has_account, deleted_at }) => ({
    id,
    email,
    has_account,
    deleted_at: deleted_at ? new Date(deleted_at) : null,
  }))
}
