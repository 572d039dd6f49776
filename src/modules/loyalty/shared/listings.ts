import { generateEntityId } from "@medusajs/framework/utils"
import { periodAround } from "../../../core/limit-periods"
import { type Listing, timesLeft, type Usage } from "../../../core/listing"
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
import { counting, timesGiven } from "./listing-counts"
import { currentProgram } from "./programs"

/** Where one kind of listing is kept. */
export interface ListingKind {
  name: string
  table: string
  prefix: string
  /**
   * A query for each use that counts against a customer's limit: `listing_id`, `customer_id`,
   * `times`, `created_at`, and `at`, the time that decides its period.
   */
  uses: Sql
  /** A statement to run in the transaction that creates or changes a listing. */
  afterSave?: (id: string, now: Date) => Sql
}

export interface Listed<Item> {
  item: Item
  usage: Usage
  /** How often the customer has had it, in all periods together. */
  own_total: number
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
    await this.db.transaction(async (db) => {
      await db.run(sql`insert into ${this.table} ${columnsAndValues(row)}`)
      await (this.kind.afterSave && db.run(this.kind.afterSave(id, now)))
    })
    return id
  }

  /** Returns the listing as it was before. */
  update(id: string, change: (item: Item) => Item, { actor_id, now }: Authorship): Promise<Item> {
    return this.db.transaction(async (db) => {
      await db.run(sql`select pg_advisory_xact_lock(${editLock(sql`${id}`)})`)
      const { item } = await new Listings<Item>(db, this.kind).retrieve(id)
      await db.run(sql`
        update ${this.table} set definition = ${json(change(item))} - 'id',
          actor_id = ${actor_id}, updated_at = ${now}
        where id = ${id}`)
      await (this.kind.afterSave && db.run(this.kind.afterSave(id, now)))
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
    const [listed] = await this.all({ id: [id] }, customerId)
    if (!listed) {
      throw notFound(this.kind.name, id)
    }
    return listed
  }

  /** The listings, oldest first, each with this customer's usage in the period around `at`. */
  async all(
    filter: ListingFilter,
    customerId: string | null,
    at = new Date()
  ): Promise<Listed<Item>[]> {
    const rows = await this.db.rows<Row<Item>>(sql`
      select ${this.columns(customerId)} from ${this.source(filter)} order by id`)
    const listed = rows.map(listedOf)
    return customerId ? this.withinPeriods(listed, customerId, at) : listed
  }

  /** How many more times the limits let a customer get a listing. A deleted one's still apply. */
  async timesLeft(id: string, customerId: string, at: Date): Promise<number> {
    const row = await this.db.one<Row<Item>>(sql`
      select ${this.columns(customerId)} from ${this.table} listing where id = ${id}`)
    const [{ item, usage }] = await this.withinPeriods([listedOf(row)], customerId, at)
    return Math.max(timesLeft(item, usage), 0)
  }

  /** By id: `limits.per_order` of those listings that have it, deleted ones too. */
  async perOrderLimits(ids: string[]): Promise<Map<string, number>> {
    const rows = await this.db.rows<{ id: string; most: number }>(sql`
      select id, (limits ->> 'per_order')::int as most from ${this.table}
      where id = any(${ids}) and limits ->> 'per_order' is not null`)
    return new Map(rows.map(({ id, most }) => [id, most]))
  }

  async page(filter: ListingFilter, paging: Paging): Promise<Page<Listed<Item>>> {
    const { rows, count } = await this.db.page<Row<Item>>(
      { columns: this.columns(null), source: this.source(filter), tieBreak: "id" },
      paging
    )
    return { rows: rows.map(listedOf), count }
  }

  /**
   * Keeps these listings' limits true until the transaction ends. None can be edited meanwhile, and
   * transactions take turns on those with a global limit, or on all with `alone`. A customer's own
   * limits need only the lock on their account.
   */
  async lockLimits(ids: string[], { alone = false } = {}): Promise<void> {
    if (ids.length === 0) {
      return
    }
    // A statement of its own, so that the next one sees an edit that this one waited for.
    await this.db.run(sql`
      select pg_advisory_xact_lock_shared(${editLock(sql`id`)}) from unnest(${ids}::text[]) id`)
    await this.db.run(sql`
      select from ${this.table} where id = any(${ids}) and (${alone} or limits ->> 'global' is not null)
      order by id collate "C" for no key update`)
  }

  /** Reads a listing under `lockLimits`. */
  async lock(id: string, customerId: string | null, at?: Date): Promise<Listed<Item> | undefined> {
    await this.lockLimits([id])
    return (await this.all({ id: [id] }, customerId, at))[0]
  }

  /** Changes how often a listing has been given. */
  async count(id: string, by: number): Promise<void> {
    await this.db.run(counting(id, by))
  }

  /** Activates a listing for a customer. Returns false if `limits.activations` is reached. */
  activate(id: string, customerId: string, now: Date): Promise<boolean> {
    return this.db.transaction(async (db) => {
      const listings = new Listings<Item>(db, this.kind)
      await listings.lockLimits([id], { alone: true })
      const { item, usage } = await listings.retrieve(id, customerId)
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

  /** Counts a customer's uses of the listing whose SQL alias is `listing`. */
  private ownCount(customerId: string, when: Sql = sql`true`): Sql {
    return sql`(
      select coalesce(sum(times), 0)::bigint from (${this.kind.uses}) uses
      where listing_id = listing.id and customer_id = ${customerId} and ${when}
    )`
  }

  /** Counts again for the listings that have a period. Without any, this runs no query. */
  private async withinPeriods(
    listed: Listed<Item>[],
    customerId: string,
    at: Date
  ): Promise<Listed<Item>[]> {
    const periodic = listed.flatMap(({ item: { id, limits }, usage }) =>
      limits.period && usage.own > 0 ? { id, period: limits.period } : []
    )
    if (periodic.length === 0) {
      return listed
    }
    const { time_zone } = await currentProgram(this.db)
    const spans = periodic.map(({ id, period }) => ({ id, ...periodAround(at, period, time_zone) }))
    const counts = await this.db.rows<{ id: string; own: number }>(sql`
      select id, ${this.ownCount(customerId, sql`at >= since and at < until`)} as own
      from jsonb_to_recordset(${json(spans)})
        as listing (id text, since timestamptz, until timestamptz)`)
    return listed.map((it) => {
      const { own } = counts.find(({ id }) => id === it.item.id) ?? it.usage
      return { ...it, usage: { ...it.usage, own } }
    })
  }

  private columns(customerId: string | null): Sql {
    return sql`
      id, name, definition, created_at, updated_at, ${timesGiven(sql`listing`)} as global,
      ${customerId ? this.ownCount(customerId) : sql`0`} as own,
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

/** The key of a listing's advisory lock. Unlike a row's shared lock, it cannot starve an edit. */
function editLock(id: Sql): Sql {
  return sql`hashtext('loyalty listing'), hashtext(${id})`
}

function listedOf<Item>(row: Row<Item>): Listed<Item> {
  const { id, definition, global, own, activated, created_at, updated_at } = row
  return {
    item: { ...definition, id },
    usage: { global, own, activated },
    own_total: own,
    created_at,
    updated_at,
  }
}
