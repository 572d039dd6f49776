import { createRewardWorkflow, previewOrderWorkflow } from "../../src/workflows"
import { expectRefusal, shop } from "../support"

const PREVIEW = "/store/redeem/preview"
const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`)
const orderOf = (count, fields) => ({
  currency_code: "usd",
  products: Array(count).fill({ value: 1, ...fields }),
})
const reward = (metadata) => ({ name: "Mug", benefit: { type: "manual" }, metadata })
const earlier = (count) => ({ redemptions_result: { value: 1, redeemed: Array(count).fill({}) } })

it.each([
  ["2,000 products with 200 earlier results each", orderOf(2_000, earlier(200)), /limit/],
  ["201 earlier results over three products", orderOf(3, earlier(67)), /200 earlier entries/],
  [
    "2,000 products with a faulty entry each",
    orderOf(2_000, { redeem: [{}] }),
    /100 redeem entries/,
  ],
  ["JSON nested 3,000 deep", orderOf(1, { own: nested(3_000) }), /32 levels/],
  [
    "a million values of the client's own",
    orderOf(1, { own: Array(1e6).fill(0) }),
    /100000 JSON values/,
  ],
])("refuses an order document of %s", async (_, order, message) => {
  const ann = await shop.shopper()

  await expectRefusal(ann.api.put(PREVIEW, { order }), "limit_exceeded", message)
})

it("refuses deep metadata and additional_data, and takes what is within the limit", async () => {
  const ann = await shop.shopper()
  const rewards = "/admin/loyalty/rewards"

  await expectRefusal(shop.admin.post(rewards, reward(nested(3_000))), "limit_exceeded")
  await expectRefusal(
    ann.api.post("/store/customers/me/redemptions", {
      reward_id: "x",
      additional_data: nested(3_000),
    }),
    "limit_exceeded"
  )
  const order = orderOf(1, { own: nested(28) })
  expect((await ann.api.put(PREVIEW, { order })).order).toMatchObject(order)
})

it.each([33, 3_000])("refuses JSON nested %i deep in a workflow", async (depth) => {
  const { id: customer_id } = await shop.shopper()
  const refusal = { code: "limit_exceeded" }
  const order = orderOf(1, { own: nested(depth) })

  await expect(
    previewOrderWorkflow(shop.container).run({ input: { customer_id, order } })
  ).rejects.toMatchObject(refusal)
  await expect(
    createRewardWorkflow(shop.container).run({ input: { reward: reward(nested(depth)) } })
  ).rejects.toMatchObject(refusal)
})
