import { generateEntityId } from "@medusajs/framework/utils"
import type { Listing, Usage } from "../../../core/listing"
import { notFound } from "../../../utils/errors"
import {
  allOf,
  columnsAndValues,
  type Db,
  identifier,
  json,
  type Page,
  type Paging,
  sql,
  type Sql,
} from "../../../utils/sql"

/** Where one kind of listing is kept. */
export interface ListingKind {
  name: string
  table: string
  prefix: string
  /** Counts how often a customer has had the reward or offer whose SQL alias is `listing`. */
  ownCount(customerId: string): Sql
}

export interface Listed<Item> {
  item: Item
  usage: Usage
  created_at: Date
  updated_at: Date
}

export interface ListingFilter {
  id?: string[]
  q?: string
  category?: string
  external_id?: string
}

export interface Authorship {
  actor_id?: string | null
  now: Date
}

type Row<Item> = Usage & { id: string; definition: Item; created_at: Date; updated_at: Date }

/**
 * Stores rewards or offers, together called listings. A deleted listing keeps its row and count.
 */
export class Listings<Item extends Listing> {
  private readonly table: Sql

  constructor(
    private readonly db: Db,
    private readonly kind: ListingKind
  ) {
    this.table = identifier(kind.table)
  }

  async create(definition: Omit<Item, "id">, { actor_id, now }: Authorship): Promise<string> {
    const id = generateEntityId(undefined, this.kind.prefix)
    const row = { id, definition: json(definition), actor_id, created_at: now, updated_at: now }
    await this.db.run(sql`insert into ${this.table} ${columnsAndValues(row)}`)
    return id
  }

  /** Returns the listing as it was before. */
  update(id: string, change: (item: Item) => Item, { actor_id, now }: Authorship): Promise<Item> {
    return this.db.transaction(async (db) => {
      const { item } = this.required(id, await new Listings<Item>(db, this.kind).lock(id, null))
      await db.run(sql`
        update ${this.table} set definition = ${json(change(item))} - 'id',
          actor_id = ${actor_id}, updated_at = ${now}
        where id = ${id}`)
      return item
    })
  }

  /** Deletes a listing, or restores it if `at` is null. Returns whether anything changed. */
  async setDeleted(id: string, at: Date | null, actorId?: string | null): Promise<boolean> {
    const changed = await this.db.run(sql`
      update ${this.table} set deleted_at = ${at}, actor_id = coalesce(${actorId}, actor_id)
      where id = ${id} and (deleted_at is null) = ${at !== null}`)
    return changed > 0
  }

  async retrieve(id: string, customerId: string | null = null): Promise<Listed<Item>> {
    return this.required(id, (await this.all({ id: [id] }, customerId))[0])
  }

  /** The listings, oldest first, each with this customer's usage. */
  async all(filter: ListingFilter, customerId: string | null): Promise<Listed<Item>[]> {
    const rows = await this.db.rows<Row<Item>>(sql`
      select ${this.columns(customerId)} from ${this.source(filter)} order by id`)
    return rows.map(listedOf)
  }

  async page(filter: ListingFilter, paging: Paging): Promise<Page<Listed<Item>>> {
    const { rows, count } = await this.db.page<Row<Item>>(
      { columns: this.columns(null), source: this.source(filter), tieBreak: "id" },
      paging
    )
    return { rows: rows.map(listedOf), count }
  }

  /** Locks and reads a listing inside a transaction, so that no other can use up its limits. */
  async lock(id: string, customerId: string | null): Promise<Listed<Item> | undefined> {
    await this.db.run(sql`select from ${this.table} where id = ${id} for update`)
    return (await this.all({ id: [id] }, customerId))[0]
  }

  /**
   * Changes how often a listing has been given. This locks its row, so call it in the order of ids.
   */
  async count(id: string, by: number): Promise<void> {
    await this.db.run(sql`update ${this.table} set fulfilled = fulfilled + ${by} where id = ${id}`)
  }

  /** Activates a listing for a customer. Returns false if `limits.activations` is reached. */
  activate(id: string, customerId: string, now: Date): Promise<boolean> {
    return this.db.transaction(async (db) => {
      const { item, usage } = this.required(
        id,
        await new Listings<Item>(db, this.kind).lock(id, customerId)
      )
      const limit = item.limits.activations ?? Number.MAX_SAFE_INTEGER
      const added = await db.run(sql`
        insert into loyalty_activation (listing_id, customer_id, created_at)
        select ${id}, ${customerId}, ${now}
        where (select count(*) from loyalty_activation where listing_id = ${id}) < ${limit}
        on conflict do nothing`)
      return usage.activated || added > 0
    })
  }

  async deactivate(id: string, customerId: string): Promise<void> {
    await this.db.run(sql`
      delete from loyalty_activation where listing_id = ${id} and customer_id = ${customerId}`)
  }

  private required(id: string, listed: Listed<Item> | undefined): Listed<Item> {
    if (!listed) {
      throw notFound(this.kind.name, id)
    }
    return listed
  }

  private columns(customerId: string | null): Sql {
    return sql`
      id, name, definition, created_at, updated_at, fulfilled as global,
      ${customerId ? this.kind.ownCount(customerId) : sql`0`} as own,
      exists (
        select from loyalty_activation where listing_id = listing.id and customer_id = ${customerId}
      ) as activated`
  }

  private source({ id, q, category, external_id }: ListingFilter): Sql {
    const conditions = allOf(
      id && sql`id = any(${id})`,
      q && sql`strpos(lower(name), lower(${q})) > 0`,
      category && sql`definition ->> 'category' = ${category}`,
      external_id && sql`definition ->> 'external_id' = ${external_id}`
    )
    return sql`${this.table} listing where deleted_at is null and ${conditions}`
  }
}

function listedOf<Item>(row: Row<Item>): Listed<Item> {
  const { id, definition, global, own, activated, created_at, updated_at } = row
  return { item: { ...definition, id }, usage: { global, own, activated }, created_at, updated_at }
}
