import { regular } from "./regular"
import { ROUTES } from "./routes"

const LISTS = ROUTES.filter(({ guarded }) => guarded.rules.query?.shape.limit)

/** Text is left out: the database and JavaScript may collate it differently. */
function numberIn(value) {
  return typeof value === "number" || /^\d{4}-\d\d-\d\dT/.test(value) ? +new Date(value) : []
}

it("pages, counts, orders and picks fields alike in every list", async () => {
  const { send } = await regular()
  expect(LISTS.length).toBeGreaterThan(15)

  for (const route of LISTS) {
    const { name } = route
    const list = async (query) => {
      const { count, offset, limit, ...rest } = (await send(route, query)).body
      return { name, count, offset, limit, rows: Object.values(rest)[0] }
    }
    const { count, rows } = await list({ limit: 1_000 })
    const field = Object.keys(rows[1]).at(-1)

    expect([name, rows.length]).toEqual([name, Math.min(count, 1_000)])
    for (const [offset, limit] of [
      [1, 1],
      [0, 0],
      [count, 5],
    ]) {
      const page = rows.slice(offset, offset + limit)
      expect(await list({ offset, limit })).toEqual({ name, count, offset, limit, rows: page })
    }
    expect([name, (await list({ offset: 1, limit: 1, fields: field })).rows]).toEqual([
      name,
      [{ id: rows[1].id, [field]: rows[1][field] }],
    ])

    for (const order of route.guarded.rules.query.shape.order?.unwrap().options ?? []) {
      const sign = order.startsWith("-") ? -1 : 1
      const ordered = await list({ order })
      const keys = ordered.rows.flatMap((row) => numberIn(row[order.replace("-", "")]))
      expect([name, order, ordered.count, keys]).toEqual([
        name,
        order,
        count,
        keys.toSorted((a, b) => sign * (a - b)),
      ])
    }
  }
})
