import { shop, unique } from "../support"
import { breakWrites, dryRun, finished, importFile, undo } from "../support/moving-in"

const read = async ({ id }) => (await shop.admin.get(`/admin/loyalty/imports/${id}`)).import

/** A file of three batches, whose last the database refuses. */
async function interrupted() {
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const lines = [...Array(1_100).keys()].map((n) => `${ann.email},${n % 100 === 0 ? 1 : 0}`)
  const file = ["email,points", ...lines, `${bob.email},7`].join("\n")
  const mend = await breakWrites("loyalty_entry", bob.id)
  const stopped = await importFile(file)
  return { ann, bob, file, mend, stopped }
}

beforeEach(() => {
  const log = jest.spyOn(shop.container.resolve("logger"), "error").mockImplementation()
  shop.afterTest(() => log.mockRestore())
})

it("goes on from its last whole batch, in several sweeps at once", async () => {
  const { ann, bob, mend, stopped } = await interrupted()
  expect(stopped).toMatchObject({
    status: "running",
    applied: 1_000,
    points: 10,
    progress: 1_000 / 1_101,
  })
  await ann.expectBalance(10)

  await mend()
  await Promise.all([shop.sweep(), shop.sweep()])

  expect(await read(stopped)).toMatchObject({
    status: "done",
    applied: 1_101,
    points: 18,
    error: null,
  })
  await ann.expectBalance(11)
  await bob.expectBalance(7)
})

it.each(["is resumed", "is sent again"])(
  "fails after five tries, and goes on when it %s",
  async (how) => {
    const { ann, file, mend, stopped } = await interrupted()
    const resume = () => shop.admin.post(`/admin/loyalty/imports/${stopped.id}/resume`)
    for (let tries = 1; tries < 5; tries++) await resume()
    expect(await read(stopped)).toMatchObject({
      status: "failed",
      error: expect.stringMatching(/broken/),
    })

    await mend()
    const resumed =
      how === "is resumed" ? await finished((await resume()).import) : await importFile(file)

    expect(resumed).toMatchObject({ id: stopped.id, status: "done", points: 18 })
    await ann.expectBalance(11)
  }
)

it("can be undone halfway", async () => {
  const { ann, bob, mend, stopped } = await interrupted()
  await mend()

  expect(await undo(stopped)).toMatchObject({ status: "undone", rows_undone: 1_000 })
  await shop.sweep()

  await ann.expectBalance(0)
  await bob.expectHistory()
})

it("carries a dry run's balances from batch to batch", async () => {
  const ann = await shop.shopper()
  const filler = Array(600).fill(`${unique("nobody")}@example.com,1`)
  const file = [
    "email,points",
    `${ann.email},10`,
    ...filler,
    `${ann.email},-10`,
    `${ann.email},-1`,
  ].join("\n")

  expect(await dryRun(file)).toMatchObject({ applied: 2, points: 0, problem_count: 601 })
})

it("locks accounts in one order, whatever the files' order", async () => {
  const shoppers = await Promise.all([...Array(6)].map(() => shop.shopper()))
  const fileOf = (order, points) =>
    ["email,points", ...order.map(({ email }) => `${email},${points}`)].join("\n")

  const done = await Promise.all(
    [1, 2, 3, 4].map((points) =>
      importFile(fileOf(points % 2 ? shoppers : shoppers.toReversed(), points))
    )
  )

  expect(done).toMatchObject(Array(4).fill({ status: "done", error: null }))
  for (const shopper of shoppers) await shopper.expectBalance(10)
})

it("sends the events of new accounts again after the bus has failed", async () => {
  const ann = await shop.shopper()
  const warn = jest.spyOn(shop.container.resolve("logger"), "warn").mockImplementation()
  const emit = jest.spyOn(shop.container.resolve("event_bus"), "emit")
  const deliver = Object.getPrototypeOf(shop.container.resolve("event_bus")).emit
  emit.mockImplementation(function (events, options) {
    if (events[0]?.name === "loyalty.account_opened") throw new Error("The bus is down.")
    return deliver.call(this, events, options)
  })
  await importFile(`email,points\n${ann.email},5`).finally(() => emit.mockRestore())
  expect(shop.events.named("loyalty.balance_changed")).toEqual([])

  await shop.sweep()
  warn.mockRestore()

  expect(shop.events.named("loyalty.balance_changed")).toMatchObject([{ customer_id: ann.id }])
})
