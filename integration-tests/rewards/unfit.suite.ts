import { expectRefusal, rate, shop, unique } from "../support"
import {
  buyVouchers,
  createReward,
  gives,
  ME,
  replaces,
  REWARDS,
  stock,
  use,
} from "../support/rewards"
import { runAndFail } from "../support/workflows"

const prices = ({ items }) => items.map((item) => item.unit_price).sort((a, b) => a - b)

const newVariant = (price: number) => shop.catalog.variant({ price, name: unique("Mug") })

const setStatus = ({ product_id }, status: string) =>
  shop.admin.post(`/admin/products/${product_id}`, { status })

/** A cart of 50.00 with a free product of 8.00, for all of the shopper's 100 points. */
async function cartWithGift() {
  const [shopper, gift] = [await shop.shopper({ points: 100 }), await newVariant(8)]
  const setStock = await stock(gift, 5)
  const reward = await createReward({ benefit: gives(gift) })
  const cart = await shopper.cart([{ price: 50 }], { redeem: [use(reward)] })
  expect(prices(cart.data)).toEqual([8, 50])
  return { shopper, gift, reward, cart, setStock }
}

const MISHAPS = {
  "is a draft": ({ gift }) => setStatus(gift, "draft"),
  "is deleted": ({ gift }) => shop.admin.delete(`/admin/products/${gift.product_id}`),
  "is out of stock": ({ setStock }) => setStock(0),
  "has a price only in euros": ({ gift }) =>
    shop.admin.post(`/admin/products/${gift.product_id}/variants/${gift.id}`, {
      prices: [{ currency_code: "eur", amount: 8 }],
    }),
}

const REQUESTS = {
  "changes the address": (cart) => cart.update({ shipping_address: { city: "Bath" } }),
  "chooses shipping": (cart) => cart.ship(0),
  "checks out": (cart) => cart.checkout(),
}

describe.each(Object.keys(MISHAPS))("a free product that %s", (mishap) => {
  it.each(Object.keys(REQUESTS))("leaves, at no cost, when the shopper %s", async (request) => {
    const setting = await cartWithGift()
    await MISHAPS[mishap](setting)

    const answer = await REQUESTS[request](setting.cart)

    expect([prices(answer), answer.total]).toEqual([[50], 50])
    if (request !== "checks out") await setting.cart.checkout()
    await setting.shopper.expectBalance(150)
  })
})

it("says why a draft product has left, refuses it anew, and brings it back once published", async () => {
  const { gift, reward, cart } = await cartWithGift()
  await setStatus(gift, "draft")
  await cart.update({ shipping_address: { city: "Bath" } })

  expect((await cart.redemption()).redeem).toMatchObject([{ error_code: "reward_unavailable" }])
  await expectRefusal(cart.redeem([use(reward)]), "reward_unavailable", /not published/)

  await setStatus(gift, "published")
  expect(prices(await cart.update({ shipping_address: { city: "York" } }))).toEqual([8, 50])
})

it("moves a cart to a region where its free product has no price, without it", async () => {
  await shop.setProgram({ rates: [rate("usd"), rate("eur")] })
  const { gift, cart } = await cartWithGift()
  await shop.admin.post(`/admin/products/${gift.product_id}/variants/${gift.id}`, {
    prices: [{ currency_code: "usd", amount: 8 }],
  })

  await cart.update({ region_id: (await shop.catalog.region({ currency: "eur" })).id })

  expect([prices(cart.data), cart.data.currency_code]).toEqual([[50], "eur"])
})

it("changes the address though the free product has lost every price", async () => {
  const { gift, cart } = await cartWithGift()
  await shop.admin.post(`/admin/products/${gift.product_id}/variants/${gift.id}`, { prices: [] })

  expect((await cart.update({ shipping_address: { city: "Bath" } })).total).toBe(50)
})

it("lets another customer take over a cart whose free product is a draft", async () => {
  const { gift, cart } = await cartWithGift()
  await setStatus(gift, "draft")

  const { cart: taken } = await (await shop.shopper()).api.post(`${cart.path}/customer`)

  expect(prices(taken)).toEqual([50])
})

it.each(["changes the address", "checks out"])(
  "brings back what a draft product had replaced when the shopper %s",
  async (request) => {
    const [small, large] = [await shop.catalog.variant({ price: 20 }), await newVariant(35)]
    const reward = await createReward({ benefit: replaces(small, large) })
    const shopper = await shop.shopper({ points: 100 })
    const cart = await shopper.cart([{ price: 20 }], { redeem: [use(reward)] })
    await setStatus(large, "draft")

    expect(await REQUESTS[request](cart)).toMatchObject({
      total: 20,
      items: [{ variant_id: small.id, quantity: 1 }],
    })
  }
)

it("refuses a checkout whose total would change without the product, until the next change", async () => {
  const { cart, setStock } = await cartWithGift()
  await cart.setQuantity(cart.line(8), 2)
  await setStock(0)

  await expectRefusal(cart.checkout(), "out_of_stock")

  await cart.update({})
  expect((await cart.checkout()).total).toBe(50)
})

it("puts the product back if the change that removed it fails, and removes it on the next try", async () => {
  const { gift, cart } = await cartWithGift()
  const { updateCartWorkflow } = jest.requireActual("@medusajs/medusa/core-flows")
  const shipping_address = { city: "Bath" }
  await setStatus(gift, "draft")

  await runAndFail(updateCartWorkflow, { id: cart.id, shipping_address })
  expect([prices(await cart.read()), cart.data.total]).toEqual([[8, 50], 50])

  expect(prices(await cart.update({ shipping_address }))).toEqual([50])
})

it("gives a German cart the German title of its free product", async () => {
  const gift = await newVariant(8)
  await shop.container.resolve("translation").createTranslations({
    reference: "product",
    reference_id: gift.product_id,
    locale_code: "de-DE",
    translations: { title: "Tasse" },
  })
  const reward = await createReward({ benefit: gives(gift) })
  const cart = await (await shop.shopper({ points: 100 })).cart([{ price: 50 }])
  await cart.update({ locale: "de-DE" })

  await cart.redeem([use(reward)])

  expect(cart.data.items.find(({ variant_id }) => variant_id === gift.id)).toMatchObject({
    title: "Tasse",
    product_title: "Tasse",
  })
})

it("neither shows nor sells a reward whose product is deleted", async () => {
  const [shopper, gift] = [await shop.shopper({ points: 100 }), await newVariant(8)]
  const reward = await createReward({ benefit: gives(gift) })
  const shown = async () => [
    (await shop.admin.get(`${REWARDS}/${reward.id}`)).reward.problem,
    (await shopper.api.get(`${ME}/rewards`)).count,
  ]
  expect(await shown()).toEqual([null, 1])

  await MISHAPS["is deleted"]({ gift })

  expect(await shown()).toEqual(["product_deleted", 0])
  await expectRefusal(buyVouchers(shopper, reward), "reward_unavailable", /no longer available/)
  await shopper.expectBalance(100)
})
