import { PROGRAM, rate, shop } from "../support"

it("starts with one rate, for the store's default currency", async () => {
  const { stores } = await shop.admin.get("/admin/stores")
  const { currency_code } = stores[0].supported_currencies.find((it) => it.is_default)

  expect(shop.installedProgram).toMatchObject({ ...PROGRAM, rates: [rate(currency_code)] })
})

it("updates only the fields sent, and replaces the rates as a whole", async () => {
  await shop.setProgram({ pending_days: 3, expiry: { mode: "age", days: 90 } })
  await shop.setProgram({ rates: [rate("CHF", { earn_rate: 2.5 })] })

  expect((await shop.admin.get("/admin/loyalty/program")).program).toMatchObject({
    ...PROGRAM,
    pending_days: 3,
    expiry: { mode: "age", days: 90 },
    rates: [rate("chf", { earn_rate: 2.5 })],
  })
})

it("loses none of several updates made at once", async () => {
  const changes = [{ pending_days: 3 }, { min_redeem_points: 7 }, { earn_on_shipping: true }]

  await Promise.all(changes.map((fields) => shop.setProgram(fields)))

  expect((await shop.admin.get("/admin/loyalty/program")).program).toMatchObject(
    Object.assign({}, ...changes)
  )
})

it("shows visitors the rates, and not who set them", async () => {
  const { program } = await shop.visitor.get("/store/loyalty/program")

  expect(program.rates).toEqual([rate("usd")])
  expect(JSON.stringify(program)).not.toContain(shop.adminId)
})
