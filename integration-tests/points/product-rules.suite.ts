import { expectRefusal, points, shop, unique } from "../support"
import { backfill, pastOrder } from "../support/moving-in"
import { createOffer } from "../support/offers"
import { createCategory, createProduct, putOnSale, setRules } from "../support/product-rules"
import { createReward, gives, off, use } from "../support/rewards"
import { addTier, giveTier, nextTier } from "../support/tiers"

const NOTHING = { earn_multiplier: 0 }
const FULL_PRICE = { redeemable: false }

const only = ({ product_id }) => ({ product_ids: [product_id] })

function receipt(...products) {
  return {
    currency_code: "usd",
    products: products.map(({ sku, price, on_sale }) => ({ sku, value: price, on_sale })),
  }
}

const atTill = (shopper, ...products) =>
  shop.recordPurchase(shopper, 0, { order: receipt(...products) })

it("earns nothing on a child of an excluded category, and says why", async () => {
  const parent = await createCategory()
  const child = await createCategory(await createCategory(parent))
  const book = await createProduct(60, { category_ids: [child] })
  await setRules([{ category_ids: [parent] }, { ...NOTHING, name: "No points on books" }])
  const shopper = await shop.shopper({ points: 1_000 })

  await shopper.buy([book, { price: 40 }], { points: 1_000 })

  await shopper.expectBalance(36)
  const { purchases } = await shopper.api.get("/store/customers/me/loyalty-purchases")
  expect(purchases[0].lines.sort((a, b) => a.points - b.points)).toMatchObject([
    {
      title: book.name,
      base: 54,
      points: 0,
      reasons: [{ type: "rule", name: "No points on books", multiplier: 0 }],
    },
    { base: 36, points: 36, reasons: [] },
  ])
})

it("follows a category that is moved under an excluded one, with all below it", async () => {
  const [excluded, moved] = [await createCategory(), await createCategory()]
  const book = await createProduct(60, {
    category_ids: [await createCategory(await createCategory(moved))],
  })
  await setRules([{ category_ids: [excluded] }, NOTHING])
  const shopper = await shop.shopper()
  expect((await atTill(shopper, book)).earned_points).toBe(60)

  await shop.admin.post(`/admin/product-categories/${moved}`, { parent_category_id: excluded })

  expect((await atTill(shopper, book)).earned_points).toBe(0)
})

it("takes points and discount rewards off redeemable lines only, and guards the checkout", async () => {
  const bike = await createProduct(60)
  const shopper = await shop.shopper({ points: 9_100 })
  const cart = await shopper.cart([bike, { price: 40 }], { points: 9_000 })

  await setRules([only(bike), FULL_PRICE])

  await expectRefusal(cart.checkout(), "redemption_changed")
  const half = await createReward({ benefit: off("50%"), point_cost: 100 })
  expect(await cart.preview([use(half)])).toMatchObject({ total: 80 })
  const { rewards } = await shopper.api.get(`/store/customers/me/rewards?cart_id=${cart.id}`)
  expect(rewards.find(({ id }) => id === half.id).cart.discount).toBe(20)
  const { preview } = await cart.redeem([points(9_000)])
  expect(preview).toMatchObject({ total: 60, points: { redeemed: 4_000, max_redeemable: 4_000 } })
  expect((await cart.checkout()).total).toBe(60)
})

it("keeps what was decided for an order, and judges added goods by the rules of its day", async () => {
  const [mug, pen] = [await createProduct(50), await createProduct(10)]
  await setRules([only(pen), { earn_multiplier: 3 }])
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ ...mug, quantity: 2 }])

  await setRules([{ product_ids: [mug.product_id, pen.product_id] }, NOTHING])
  await shop.receiveReturn(order, { quantity: 1 })
  await shopper.expectBalance(50)

  await shop.edit(order, { add: [pen] })
  await shopper.expectBalance(80)
})

it("matches by variant, collection, tag and type at a till, where the first rule decides", async () => {
  const catalogue = shop.container.resolve("product")
  const collection = await catalogue.createProductCollections({ title: unique("Summer") })
  const tag = await catalogue.createProductTags({ value: unique("New") })
  const type = await catalogue.createProductTypes({ value: unique("Shoe") })
  const goods = [
    await createProduct(1, { type_id: type.id }),
    await createProduct(10, { collection_id: collection.id, type_id: type.id }),
    await createProduct(100, { tag_ids: [tag.id] }),
    await createProduct(1_000, { type_id: type.id }),
  ]
  await setRules(
    [{ variant_ids: [goods[0].id] }, { earn_multiplier: 2 }],
    [{ collection_ids: [collection.id], tag_ids: [tag.id] }, { earn_multiplier: 3 }],
    [{ type_ids: [type.id] }, { earn_multiplier: 4 }]
  )

  expect((await atTill(await shop.shopper(), ...goods)).earned_points).toBe(4_332)
})

it("tells sale prices apart in a cart, in its replacement and at a till", async () => {
  const [coat, longCoat] = [await createProduct(100), await createProduct(150)]
  await putOnSale(coat, 80)
  await setRules([{ on_sale: true }, { ...NOTHING, ...FULL_PRICE }])
  const shopper = await shop.shopper({ points: 10_000 })
  const benefit = gives(longCoat, { mode: "replace", replaces_variant_ids: [coat.id] })
  const upgrade = await createReward({ benefit, point_cost: 100 })
  const cart = await shopper.cart([{ ...coat, quantity: 2 }, { price: 30 }])

  const { preview } = await cart.redeem([use(upgrade), points(1_000)])
  await cart.checkout()

  expect(preview.points).toMatchObject({ max_redeemable: 3_000, earned: 20 })
  await shopper.expectBalance(8_920)
  expect((await atTill(shopper, coat)).earned_points).toBe(0)
  expect((await atTill(shopper, { ...coat, on_sale: false })).earned_points).toBe(100)
  expect((await atTill(shopper, { sku: "other", price: 9, on_sale: true })).earned_points).toBe(0)
})

it("lets a line that earns nothing meet no offer's minimum", async () => {
  const stamps = await createProduct(90)
  await setRules([only(stamps), NOTHING])
  await createOffer({ min_order_values: { usd: 50 } })
  const shopper = await shop.shopper()

  expect((await atTill(shopper, stamps, { price: 10 })).earned_points).toBe(10)
  expect((await atTill(shopper, stamps, { price: 50 })).earned_points).toBe(100)
})

it("keeps a line out of tiers, in the preview, the purchase and its refund", async () => {
  const ticket = await createProduct(75)
  await setRules([only(ticket), { counts_for_tiers: false }])
  await addTier("Silver", 100)
  const shopper = await shop.shopper()
  const cart = await shopper.cart([ticket, { price: 25 }])
  expect((await cart.preview([])).tier.after).toBeNull()

  const purchase = await atTill(shopper, ticket, { price: 25 })
  expect(purchase).toMatchObject({ earned_points: 100, spend: 100, tier_spend: 25 })

  await shop.refundPurchase(purchase, 20)
  expect(await nextTier(shopper)).toMatchObject({ current_tier: null, current_purchase_value: 20 })
})

it("keeps points off a promoted line, unless the promotion is the tier's", async () => {
  const ofTier = await shop.catalog.promotion({ percent: 10 })
  const shopper = await shop.shopper({ points: 1_000 })
  await giveTier(shopper, await addTier("Gold", 1_000, { promo_id: ofTier.id }))
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  expect((await cart.promote({ percent: 50 })).total).toBe(35)

  await shop.setProgram({ combine_with_promotions: false })

  await expectRefusal(cart.checkout(), "redemption_changed")
  expect(await cart.redemption()).toMatchObject({ total: 45, points: { max_redeemable: 0 } })
  const other = await shopper.cart([{ price: 100 }], { points: 1_000 })
  expect((await other.checkout()).total).toBe(80)
})

it("applies today's rules in a backfill, and proposed ones in the what-if", async () => {
  const [shopper, wine] = [await shop.shopper(), await createProduct(40)]
  await pastOrder(shopper, 100, { daysBefore: 900 })
  await atTill(shopper, wine)
  await setRules([{ on_sale: false }, { earn_multiplier: 2 }])

  await backfill({ award_points: true })
  await shopper.expectBalance(240)

  const whatIf = async (product_rules) => {
    const answer = await shop.admin.post("/admin/loyalty/simulations", {
      program: { product_rules },
    })
    return answer.simulation.proposed.points
  }
  const without = await whatIf([{ name: "No wine", match: only(wine), ...NOTHING }])
  expect((await whatIf([])) - without).toBe(40)
})

it("refuses an unknown id, a rule on nothing and too many rules, and saves none of them", async () => {
  const { product_rules } = await setRules([{ on_sale: true }])
  const sale: [object] = [{ on_sale: true }]

  for (const list of ["product", "variant", "category", "collection", "tag", "type"]) {
    const field = new RegExp(`product_rules\\[1\\]\\.match\\.${list}_ids: nothing`)
    await expectRefusal(
      setRules(sale, [{ [`${list}_ids`]: ["nothing"] }]),
      "invalid_request",
      field
    )
  }
  await expectRefusal(setRules([{ tag_ids: [] }]), "invalid_request", /product_rules\[0\]\.match/)
  await expectRefusal(
    setRules([sale[0], { earn_multiplier: 1_001 }]),
    "invalid_request",
    /earn_mult/
  )
  await expectRefusal(setRules(...Array(201).fill(sale)), "limit_exceeded", /product_rules.*200/)
  const many = [{ product_ids: Array.from({ length: 1_000 }, (_, n) => `prod_${n}`) }]
  await expectRefusal(setRules(...Array(11).fill(many)), "limit_exceeded", /product_rules.*10000/)

  expect((await shop.admin.get("/admin/loyalty/program")).program).toMatchObject({ product_rules })
})

it("goes on when a rule's product and category are deleted, and shows visitors no rule", async () => {
  const [category, gone] = [await createCategory(), await createProduct(5)]
  const kept = await createProduct(20, { category_ids: [category] })
  const { product_rules } = await setRules([{ ...only(gone), category_ids: [category] }, NOTHING])

  await shop.admin.delete(`/admin/products/${gone.product_id}`)
  await shop.admin.delete(`/admin/product-categories/${category}`)

  await shop.setProgram({ product_rules })
  expect((await atTill(await shop.shopper(), kept)).earned_points).toBe(20)
  expect(JSON.stringify(await shop.visitor.get("/store/loyalty/program"))).not.toContain(category)
})
