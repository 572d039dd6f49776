import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { createQuoteRoute } from "../client"
import { quoteOf } from "../react/quote-batches"

/** Quotes each variant at its own number, and leaves out "hidden". */
function store() {
  const asked = []
  async function action(_name, { region_id, variant_id }) {
    asked.push([region_id, variant_id.length])
    const seen = variant_id.filter((id) => id !== "hidden")
    return { variants: seen.map((id) => ({ variant_id: id, points: Number(id) })) }
  }
  return { action, asked }
}

it("asks once for a grid, in requests of at most 100 variants of one region", async () => {
  const { action, asked } = store()
  const ids = ["7", ...Array.from({ length: 130 }, (_, at) => String(at))]

  const [german, hidden, ...quotes] = await Promise.all([
    quoteOf(action, { region_id: "de" }, "7"),
    quoteOf(action, { region_id: "de" }, "hidden"),
    ...ids.map((id) => quoteOf(action, { region_id: "us" }, id)),
  ])

  expect(asked).toEqual([
    ["de", 2],
    ["us", 100],
    ["us", 30],
  ])
  expect(quotes.map(({ quote }) => String(quote.points))).toEqual(ids)
  expect([german.quote.points, hidden]).toEqual([7, null])
})

it("has no quote after a refusal, and asks afresh the next time", async () => {
  const refusing = async () => ({ refusal: { code: "not_found", message: "No such region." } })
  expect(await quoteOf(refusing, { region_id: "us" }, "7")).toBeNull()
  expect(await quoteOf(store().action, { region_id: "us" }, "7")).toMatchObject({
    quote: { points: 7 },
  })
})

it("asks a route in place of the action, which no cache may keep", async () => {
  const { action, asked } = store()
  const route = createQuoteRoute(action)
  const caching = []
  const server = createServer(async (request, response) => {
    const answer = await route(new Request(`http://127.0.0.1${request.url}`))
    caching.push(answer.headers.get("cache-control"))
    response.setHeader("connection", "close").end(await answer.text())
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api/loyalty-quote`

  const quotes = await Promise.all(["7", "8"].map((id) => quoteOf(url, { region_id: "us" }, id)))
  server.close()

  expect(quotes.map(({ quote }) => quote.points)).toEqual([7, 8])
  expect([asked, caching]).toEqual([[["us", 2]], ["private, no-store"]])
})
