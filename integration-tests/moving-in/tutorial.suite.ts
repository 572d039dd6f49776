import { expectRefusal, rate, shop } from "../support"
import { finished, undo, withTutorialBalances } from "../support/moving-in"

const PATH = "/admin/loyalty/tutorial-balances"

const move = async (body) => finished((await shop.admin.post(PATH, body)).import)

it("says so if the store never had the tutorial", async () => {
  expect(await shop.admin.get(PATH)).toEqual({ tutorial_balances: null })
  await expectRefusal(move({ rate: 1 }), "invalid_request", /loyalty_point/)
})

it("moves the balances once, and at another rate only after an undo", async () => {
  await shop.setProgram({ rates: [rate("usd", { point_value: 0.4 })] })
  const ann = await shop.shopper()
  await withTutorialBalances({ [ann.id]: 15 })
  expect((await shop.admin.get(PATH)).tutorial_balances).toMatchObject({
    customers: 1,
    points: 15,
    rate_that_keeps_value: 2.5,
    import_id: null,
  })
  expect(await move({ rate: 2.5, dry_run: true })).toMatchObject({ points: 37 })

  const first = await move({ rate: 1 })
  expect(await move({ rate: 1 })).toMatchObject({ id: first.id, repeated: true })
  await expectRefusal(move({ rate: 2.5 }), "idempotency_conflict", /rate of 1/)
  await ann.expectBalance(15)

  await undo(first)
  await move({ rate: 2.5 })
  await ann.expectBalance(37)
})
