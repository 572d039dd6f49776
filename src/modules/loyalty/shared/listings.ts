import { generateEntityId } from "@medusajs/framework/utils"
import { usesInPeriod } from "../../../core/limit-periods"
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
import { timesGiven } from "./listing-counts"
import { CURRENT_TIME_ZONE } from "./programs"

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

/** The listings for which a customer's own uses are counted, and the time that decides the period. */
interface Counted {
  when: Sql
  at: Date
}

interface Row<Item> extends Usage {
  id: string
  definition: Item
  created_at: Date
  updated_at: Date
  /** For a listing with a period: the customer's uses that may fall in it. */
  nearby?: { time_zone: string; uses: { at: string; times: number }[] } | null
}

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
  all(filter: ListingFilter, customerId: string | null, at = new Date()): Promise<Listed<Item>[]> {
    return this.read(this.source(filter), customerId, customerId ? { at, when: sql`true` } : null)
  }

  /** As `all`, without the customer's own uses, which an order counts under its account's lock. */
  allForOrder(customerId: string): Promise<Listed<Item>[]> {
    return this.read(this.source({}), customerId, null)
  }

  /** By id: how many more times the limits let a customer get each. A deleted one's still apply. */
  async timesLeft(ids: string[], customerId: string, at: Date): Promise<Map<string, number>> {
    const source = sql`${this.table} listing where id = any(${ids})`
    const when = sql`limits ->> 'per_customer' is not null`
    const listed = ids.length > 0 ? await this.read(source, customerId, { at, when }) : []
    return new Map(listed.map(({ item, usage }) => [item.id, Math.max(timesLeft(item, usage), 0)]))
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
      { columns: this.columns(null, null), source: this.source(filter), tieBreak: "id" },
      paging
    )
    return { rows: rows.map((row) => listedOf(row)), count }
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

  private async read(
    source: Sql,
    customerId: string | null,
    counted: Counted | null
  ): Promise<Listed<Item>[]> {
    const rows = await this.db.rows<Row<Item>>(sql`
      select ${this.columns(customerId, counted)} from ${source} order by id`)
    return rows.map((row) => listedOf(row, counted?.at))
  }

  private columns(customerId: string | null, counted: Counted | null): Sql {
    const uses = sql`(${this.kind.uses}) uses where listing_id = listing.id and customer_id = ${customerId}`
    // Longer than any period around `at`, whatever the time zone.
    const reach = sql`(('1 ' || (limits ->> 'period'))::interval + '1 week')`
    const own = counted
      ? sql`
        case when ${counted.when} then (select coalesce(sum(times), 0)::bigint from ${uses})
          else 0 end as own,
        case when ${counted.when} and limits ->> 'period' is not null then (
          select json_build_object(
            'time_zone', ${CURRENT_TIME_ZONE},
            'uses', coalesce(json_agg(json_build_object('at', at, 'times', times)), '[]')
          ) from ${uses}
            and at between ${counted.at}::timestamptz - ${reach} and ${counted.at}::timestamptz + ${reach}
        ) end as nearby`
      : sql`0 as own`
    return sql`
      id, name, definition, created_at, updated_at, ${timesGiven(sql`listing`)} as global, ${own},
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

function listedOf<Item extends Listing>(row: Row<Item>, at = new Date()): Listed<Item> {
  const { id, definition, global, own: own_total, activated, nearby, created_at, updated_at } = row
  const { period } = definition.limits
  const own = nearby && period ? usesInPeriod(nearby.uses, at, period, nearby.time_zone) : own_total
  const usage = { global, own, activated }
  return { item: { ...definition, id }, usage, own_total, created_at, updated_at }
}
