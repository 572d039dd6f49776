import { points } from "./scenarios"
import type { SeparateStore } from "./separate-store"

const UNINSTALL = "./node_modules/medusa-plugin-loyalty/.medusa/server/src/scripts/uninstall.js"

export function itSurvivesDbGenerate(store: SeparateStore) {
  it("writes nothing into the plugin when db:generate names its modules", async () => {
    const files = store.pluginFiles()

    const output = await store.medusa("db:generate", "loyalty_program", "tier")

    expect(output).toContain("medusa-plugin-loyalty ships its own migrations")
    expect(store.pluginFiles()).toEqual(files)
  })
}

/** Follows "Removing the plugin" in docs/install.md. */
export function itCanBeRemoved(store: SeparateStore) {
  let shopper, order

  const sweepIndexes = () =>
    store.rows(`select from pg_indexes where indexname ~ '^loyalty_sweep_(order|customer)'`)

  it("charges an open cart in full once the plugin is out, and has lost its indexes", async () => {
    shopper = await store.shopper({ points: 1_000 })
    const cart = await shopper.fillCart(store.goods(50))
    await shopper.redeem(cart, points(1_000))

    await store.restart(async () => {
      await store.medusa("exec", UNINSTALL)
      store.configure(null)
      await store.medusa("db:migrate", "--execute-all-links", "--execute-safe-search")
    })

    await expect(shopper.balance()).rejects.toMatchObject({ status: 404 })
    order = await shopper.checkOut(cart)
    expect(order.total).toBe(50)
    expect(await sweepIndexes()).toEqual([])
  })

  it("has its balances, links and indexes again once the plugin is back", async () => {
    const links = () =>
      store.rows("select id from customer_customer_loyalty_program_loyalty_account order by id")
    const kept = await links()

    await store.restart(async () => {
      store.configure({ settle_after_seconds: 0 })
      await store.medusa("db:migrate", "--execute-safe-links", "--execute-safe-search")
    })

    await store.shop.admin.post("/admin/loyalty/sweep")

    // The order that was placed in between earns now.
    await shopper.waitForPurchase(order.id)
    expect(await shopper.balance()).toBe(1_050)
    expect(kept).not.toEqual([])
    expect(await links()).toEqual(kept)
    expect(await sweepIndexes()).toHaveLength(6)
  })
}
