import { shop } from "../support"
import { SavedStore } from "./saved-store"

beforeAll(() => new SavedStore("format-1").upgrade(), 600_000)
afterAll(() => shop.close())

/** The rows of a query and of a route, each by id and with only these fields. */
async function bothWays(kind: string, fields: string[], filters = {}) {
  const query = { entity: `loyalty_${kind}`, fields: ["*"], filters }
  const { data } = await shop.container.resolve("query").graph(query)
  const listed = (await shop.admin.get(`/admin/loyalty/${kind}s?limit=1000`))[`${kind}s`]
  expect(listed).not.toEqual([])
  return [data, listed].map((rows) =>
    Object.fromEntries(rows.map((row) => [row.id, JSON.stringify(fields.map((it) => row[it]))]))
  )
}

describe("in a store of format 1, upgraded, query.graph", () => {
  it.each([
    ["reward", ["name", "point_cost", "benefit", "expire_at", "limits"], {}],
    ["offer", ["name", "trigger", "award", "publish_at", "audience"], {}],
    ["voucher", ["code", "state", "customer_id", "expires_at"], {}],
    ["redemption", ["customer_id", "point_cost"], { source: "redemption" }],
  ])("reads each %s as its route shows it", async (kind, fields, filters) => {
    const [queried, listed] = await bothWays(kind, fields, filters)
    expect(queried).toEqual(listed)
  })

  it("finds each voucher and award from its customer", async () => {
    const { data } = await shop.container.resolve("query").graph({
      entity: "loyalty_account",
      fields: ["customer_id", "vouchers.reward_id", "awards.id"],
    })
    const { vouchers } = await shop.admin.get("/admin/loyalty/vouchers?limit=1000")

    expect(
      data.flatMap((it) => it.vouchers.map(({ reward_id }) => it.customer_id + reward_id)).sort()
    ).toEqual(vouchers.map((it) => it.customer_id + it.reward.id).sort())
    expect(data.flatMap((it) => it.awards)).toHaveLength(
      (await shop.sql("select from loyalty_award")).length
    )
  })
})
