import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { shop, unique } from "../support"
import { createOffer } from "../support/offers"
import { createReward, replaces, use } from "../support/rewards"
import { addTier, giveTier } from "../support/tiers"
import { handle } from "./handlers"

const HOOK = "getEarningMultiplesWorkflow.setEarningMultiples"
const [TEA, MUG, POT] = [
  { price: 10, name: "Tea" },
  { price: 20, name: "Mug" },
  { price: 30, name: "Pot" },
]

/** The store's rule from now on. Answers what the hook is asked. */
async function earn(...rules: [object, unknown][]) {
  const bySku = new Map()
  for (const [item, multiple] of rules) bySku.set((await shop.catalog.variant(item)).sku, multiple)
  return handle(HOOK, ({ lines }) => {
    const known = lines.filter(({ sku }) => bySku.has(sku))
    return new StepResponse(Object.fromEntries(known.map(({ id, sku }) => [id, bySku.get(sku)])))
  })
}

async function receipt(...items) {
  const products = []
  for (const item of items) {
    products.push({ sku: (await shop.catalog.variant(item)).sku, value: item.price })
  }
  return { currency_code: "usd", products }
}

/** What a cart's preview, its order, a till's preview and its purchase each earn. */
async function earnedEverywhere(shopper, items, redeem = []) {
  const cart = await shopper.cart(items, { redeem })
  const preview = await cart.redemption()
  const { id } = await cart.checkout()
  const { purchases } = await shop.admin.get(`/admin/loyalty/purchases?order_id=${id}`)
  const order = { ...(await receipt(...items)), redeem }
  const till = await shopper.api.put("/store/redeem/preview", { order })
  const purchase = await shop.recordPurchase(shopper, 0, { order: till.order })
  return [
    preview.points.earned,
    purchases[0].earned_points,
    till.points.earned,
    purchase.earned_points,
  ]
}

it("multiplies with the tier and the offer, alike everywhere: (0 + 2.5 x 20 + 30) x 1.5 x 2", async () => {
  const shopper = await shop.shopper()
  await giveTier(shopper, await addTier("Gold", 900_000, { earn_multiplier: 1.5 }))
  await createOffer({ award: { multiplier: 2 } })
  await earn([TEA, 0], [MUG, 2.5])

  expect(await earnedEverywhere(shopper, [TEA, MUG, POT])).toEqual([240, 240, 240, 240])
})

it("asks about the product that a reward swaps in: a mug at the tea's 10.00, times 3", async () => {
  const shopper = await shop.shopper({ points: 200 })
  const [tea, mug] = [await shop.catalog.variant(TEA), await shop.catalog.variant(MUG)]
  const swap = await createReward({ benefit: replaces(tea, mug) })
  await earn([MUG, 3])

  expect(await earnedEverywhere(shopper, [TEA], [use(swap)])).toEqual([30, 30, 30, 30])
})

it("keeps an order's multiples, and asks once about the lines that an edit adds", async () => {
  const shopper = await shop.shopper()
  await earn([MUG, 2])
  const order = await shopper.buy([{ ...MUG, quantity: 2 }])
  await shopper.expectBalance(80)

  const asked = await earn([MUG, 10], [POT, 3])
  await shop.edit(order, { add: [POT] })
  await shopper.expectBalance(170)

  const askedLater = await earn([MUG, 0], [POT, 0])
  await shop.receiveReturn(order, { price: 20, quantity: 1 })
  await shopper.expectBalance(130)
  expect(asked).toMatchObject([{ lines: [{ sku: (await shop.catalog.variant(POT)).sku }] }])
  expect(askedLater).toEqual([])
})

it("takes back a till's refund at the stored multiple", async () => {
  const shopper = await shop.shopper()
  await earn([MUG, 4])
  const purchase = await shop.recordPurchase(shopper, 0, { order: await receipt(MUG) })

  await earn([MUG, 1])
  await shop.refundPurchase(purchase, 5)

  await shopper.expectBalance(60)
})

it("counts no multiple towards an offer's minimum, and no line that earns nothing", async () => {
  const shopper = await shop.shopper()
  await createOffer({ award: { points: 500 }, min_order_values: { usd: 25 } })
  await earn([TEA, 0], [MUG, 2])

  await shop.recordPurchase(shopper, 0, { order: await receipt(TEA, MUG) })

  await shopper.expectBalance(40)
})

it("hands the hook each line with its product's categories, collection, tags and type", async () => {
  const [shopper, item] = [await shop.shopper(), { price: 5, name: unique("Cup") }]
  const { id, product_id, sku } = await shop.catalog.variant(item)
  const make = async (path, key, field) =>
    (await shop.admin.post(path, { [field]: unique("x") }))[key].id
  const product = {
    category_ids: [await make("/admin/product-categories", "product_category", "name")],
    collection_id: await make("/admin/collections", "collection", "title"),
    tag_ids: [await make("/admin/product-tags", "product_tag", "value")],
    type_id: await make("/admin/product-types", "product_type", "value"),
  }
  await shop.container.resolve("product").updateProducts(product_id, product)
  const asked = await earn()

  const products = [
    { sku, amount: 2, value: 10 },
    { sku: "unknown", value: 1 },
  ]
  await shop.recordPurchase(shopper, 0, { order: { currency_code: "usd", products } })

  expect(asked).toMatchObject([
    {
      customer_id: shopper.id,
      currency_code: "usd",
      lines: [
        { product_id, variant_id: id, sku, quantity: 2, product },
        { product_id: null, sku: "unknown", product: null },
      ],
    },
  ])
})

it.each([-1, NaN, Infinity, 1_001, "2"])(
  "names a multiple of %p, and records nothing",
  async (bad) => {
    const shopper = await shop.shopper()
    await earn([TEA, bad])

    const { status, body } = await shop.admin.send("POST", "/admin/loyalty/purchases", {
      external_id: unique("receipt"),
      customer_id: shopper.id,
      order: await receipt(TEA),
    })

    expect([status, body.message]).toEqual([
      500,
      expect.stringMatching(/setEarningMultiples.*products\[0\].*from 0 to 1000/),
    ])
    await shopper.expectHistory()
  }
)

it("lets an order be placed while the hook is broken, and earns on it once that is mended", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const cart = await shopper.cart([MUG], { points: 100 })
  await earn([MUG, -1])
  await cart.checkout()
  expect(shop.events.errors.splice(0)).not.toEqual([])

  await earn([MUG, 2])
  await shop.sweep()

  await shopper.expectBalance(38)
})
