import type { Shopper } from "../../../demo/shopper"
import type { StorefrontApp } from "./storefront-app"
import type { SeparateStore } from "./separate-store"

/** What the tests of a storefront do again and again. */
export function stepsOf(app: StorefrontApp, store: SeparateStore) {
  const { tab } = app
  const main = () => tab.page.getByRole("main")
  return {
    sees: (...texts: string[]) => tab.sees(main(), ...texts),
    text: () => main().innerText(),
    click: (name: string) => tab.button(name).click(),
    flipSwitch: () => tab.page.getByRole("switch", { disabled: false }).click(),

    /** Opens the checkout at its payment step, by default with goods of 50.00. */
    async checkOut(shopper: Shopper, items = store.goods(50)) {
      const cartId = await shopper.fillCart(items)
      await app.open(`/checkout?cart=${cartId}&step=payment`, shopper)
      return cartId
    },

    adjust: (shopper: Shopper, points: number) =>
      store.shop.admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, {
        points,
        reason: "Test",
      }),
  }
}
