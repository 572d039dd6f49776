import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { startApp } from "@medusajs/test-utils"
import { ROOT } from "../../demo/root"
import { Api } from "./api"
import { Catalog, unique } from "./catalog"
import { clock } from "../../demo/clock"
import { freshDatabase, storeEnv } from "./database"
import { departures } from "./described-answers"
import { Events } from "./events"
import { OrderDesk } from "./order-desk"
import { Shopper } from "./shopper"

/** Every test starts with this program: 1 point per dollar, and a point worth a cent. */
export const PROGRAM = {
  enabled: true,
  rates: [rate("usd")],
  earn_basis: "displayed",
  earn_on_shipping: false,
  release_on: "placed",
  pending_days: 0,
  min_redeem_points: 1,
  max_redeem_share: 1,
  min_payable: {},
  expiry: null,
  allow_negative_balance: true,
  time_zone: "UTC",
  product_rules: [],
  excluded_customer_group_ids: [],
  sales_channel_ids: [],
  earning_enabled: true,
  combine_with_promotions: true,
  points_name: { one: "point", other: "points" },
  guest_earning: false,
  claim_on: "verified_email",
}

export function rate(currency_code: string, { earn_rate = 1, point_value = 0.01 } = {}) {
  return { currency_code, earn_rate, point_value }
}

/** A real Medusa with the plugin, in this process, on a database of its own. */
export class Shop extends OrderDesk {
  container
  events: Events
  adminId: string
  /** Has the publishable key, and is not signed in. */
  visitor: Api
  /** The program as the plugin set it up, before any test. */
  installedProgram
  private cleanups: (() => unknown)[] = []
  private knownProblems: string[] = []
  private undescribed: string[] = []
  private shutdown?: () => Promise<void>

  /** By default on a new database. One that a store has run on needs that store's `saved`. */
  async open({ url = "", env: extra = {}, saved = undefined } = {}) {
    clock.install()
    // A server runs no scheduled jobs, so nothing is swept unless a test asks for it.
    const env = {
      ...storeEnv(url || (await freshDatabase())),
      MEDUSA_WORKER_MODE: "server",
      ...extra,
    }
    const { container, port, shutdown } = await startApp({ cwd: ROOT, env })
    this.container = container
    this.shutdown = shutdown
    this.events = new Events(container.resolve(Modules.EVENT_BUS))

    const api = new Api(`http://127.0.0.1:${port}`, {}, (exchange) => {
      this.undescribed.push(...departures(exchange))
      return this.events.settle()
    })
    const users = container.resolve(Modules.USER)
    this.adminId = saved?.adminId ?? (await users.createUsers({ email: "admin@example.com" })).id
    this.admin = api.signedInAs("user", this.adminId)
    const catalog = new Catalog(this.admin)
    this.catalog = saved ? catalog.reopen(saved.catalog) : await catalog.open()
    this.visitor = api.with({ "x-publishable-api-key": this.catalog.publishableKey })
    this.installedProgram = (await this.admin.get("/admin/loyalty/program")).program
  }

  get saved() {
    return { adminId: this.adminId, catalog: this.catalog.save() }
  }

  async close() {
    await this.shutdown?.()
  }

  async beginTest() {
    await this.setProgram(PROGRAM)
    this.events.log = []
  }

  /**
   * Whatever a test did, no subscriber may have failed, the books must balance, and each answer must
   * be as docs/openapi.json describes it. After a change of an answer, run `npm run openapi`.
   */
  async endTest() {
    await this.events.settle()
    for (const cleanup of this.cleanups.splice(0).reverse()) await cleanup()
    expect(this.events.errors.splice(0)).toEqual([])

    // A problem fails the test that caused it, and not every test after it.
    const problems = (await this.audit({ summary: false })).problems.map((problem) =>
      JSON.stringify(problem)
    )
    const known = this.knownProblems
    this.knownProblems = problems
    expect(problems.filter((problem) => !known.includes(problem))).toEqual([])
    expect([...new Set(this.undescribed.splice(0))]).toEqual([])
  }

  /** Undoes something that would reach into later tests, such as a tier or a corrupted row. */
  afterTest(cleanup: () => unknown) {
    this.cleanups.push(cleanup)
  }

  /** A new registered customer, with points given by staff. */
  async shopper({ points = 0, ...fields } = {}) {
    const { id, email } = await this.container
      .resolve(Modules.CUSTOMER)
      .createCustomers({ email: `${unique("shopper")}@example.com`, has_account: true, ...fields })
    const shopper = new Shopper(this.visitor.signedInAs("customer", id), this.catalog, id, email)
    if (points) await this.adjust(shopper, points)
    return shopper
  }

  guest() {
    return new Shopper(this.visitor, this.catalog, null, `${unique("guest")}@example.com`)
  }

  async setProgram(fields: object) {
    return (await this.admin.post("/admin/loyalty/program", fields)).program
  }

  adjust(shopper: Shopper, points: number, fields: object = {}) {
    const body = { points, reason: "Goodwill", ...fields }
    return this.admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, body)
  }

  /** A purchase at a till, of one product of this value. Far cheaper than a checkout. */
  async recordPurchase(shopper: Shopper, value: number, fields: object = {}) {
    const { purchase } = await this.admin.post("/admin/loyalty/purchases", {
      external_id: unique("receipt"),
      customer_id: shopper.id,
      order: { currency_code: "usd", products: [{ sku: "A", amount: 1, value }], value },
      ...fields,
    })
    return purchase
  }

  /** A purchase at a till whose order redeems, and so must be previewed first. */
  async redeemAtTill(shopper: Shopper, order: object) {
    const body = { customer_id: shopper.id, order }
    const previewed = await this.admin.put("/admin/loyalty/redeem/preview", body)
    return this.recordPurchase(shopper, 0, { order: previewed.order })
  }

  async refundPurchase({ id }, amount: number, idempotency_key = unique("refund")) {
    const body = { amount, idempotency_key }
    return (await this.admin.post(`/admin/loyalty/purchases/${id}/refunds`, body)).purchase
  }

  /** Sweeps, by default after the minutes for which the sweep leaves orders and holds alone. */
  async sweep({ wait = true } = {}) {
    if (wait) clock.advance({ minutes: 6 })
    return (await this.admin.post("/admin/loyalty/sweep")).sweep
  }

  audit({ summary = true } = {}) {
    return this.admin.get(`/admin/loyalty/audit?summary=${summary}`)
  }

  async pluginTables(): Promise<string[]> {
    const rows = await this.sql(
      "select tablename from pg_tables where tablename ~ '^(loyalty|tier)'"
    )
    return rows.map((row) => row.tablename)
  }

  /** The plugin's tables that hold this text anywhere. */
  async tablesMentioning(text: string) {
    const found: string[] = []
    for (const table of await this.pluginTables()) {
      const rows = await this.sql(`select from ${table} t where strpos(t::text, ?) > 0`, text)
      if (rows.length > 0) found.push(table)
    }
    return found
  }

  /** Answers the rows. Values are bound to `?`. */
  async sql(text: string, ...values: unknown[]) {
    const knex = this.container.resolve(ContainerRegistrationKeys.PG_CONNECTION)
    return (await knex.raw(text, values)).rows
  }
}
