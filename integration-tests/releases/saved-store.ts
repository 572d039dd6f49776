import { migrate } from "../../demo/medusa"
import { withClient } from "../../demo/sql-client"
import { clock, shop } from "../support"
import { Cart } from "../support/cart"
import { freshDatabase, storeEnv } from "../support/database"
import { Shopper } from "../support/shopper"
import { membership } from "../support/tiers"
import { readSaved } from "./files"

/** A store as a release left it, to be upgraded and run by today's code. */
export class SavedStore {
  /** What the release answered, as `{as, path, body}`. */
  readonly answers
  private readonly saved

  constructor(private readonly release: string) {
    this.saved = JSON.parse(readSaved(release, "store.json"))
    this.answers = this.saved.answers
  }

  get names() {
    return Object.keys(this.saved.cast)
  }

  /** Loads the database, runs `medusa db:migrate`, and boots at the time at which it was saved. */
  async upgrade() {
    const url = await freshDatabase("template0")
    await withClient(url, (db) => db.query(readSaved(this.release, "database.sql")))
    await migrate({ databaseUrl: url, env: storeEnv(url) })
    clock.resumeAt(this.saved.savedAt)
    await shop.open({ url, saved: this.saved.shop })
  }

  /** A customer, with what the writer noted of theirs: `order`, `cart` and so on, each as `{id}`. */
  customer(name: string) {
    const { id, ...noted } = this.saved.cast[name]
    const api = shop.visitor.signedInAs("customer", id)
    const things = Object.entries(noted).map(([what, thingId]) => [what, { id: thingId }])
    const shopper = new Shopper(api, shop.catalog, id, `${name}@example.com`)
    return Object.assign(shopper, Object.fromEntries(things))
  }

  async cart(name: string) {
    const { api, cart: saved } = this.customer(name)
    const cart = new Cart(api, shop.catalog, {}, saved)
    await cart.read()
    return cart
  }

  /** What each customer owns today. */
  holdings(names: string[]) {
    return this.holdingsBy(names, (name, path) =>
      (path.startsWith("/admin") ? shop.admin : this.customer(name).api).get(path)
    )
  }

  /** What the release said that they own. */
  savedHoldings(names: string[]) {
    return this.holdingsBy(
      names,
      (name, path) => this.answers.find((it) => it.path === path && (it.as ?? name) === name).body
    )
  }

  async tierOf(name: string) {
    return (await membership(this.customer(name))).tier?.name ?? null
  }

  private async holdingsBy(names: string[], ask) {
    const holdings = {}
    for (const name of names) {
      const own = (part: string) => ask(name, `/store/customers/me/${part}`)
      const { points, pending_points } = await own("loyalty-points")
      const tierPath = `/admin/customers/${this.saved.cast[name].id}/tier`
      holdings[name] = {
        points,
        pending_points,
        entries: (await own("loyalty-points/history")).count,
        vouchers: (await own("vouchers")).vouchers.map(({ state }) => state),
        tier: (await ask(name, tierPath)).membership.tier?.name ?? null,
      }
    }
    return holdings
  }
}
