import { clock, expectRefusal, shop, unique } from "../support"
import { merge, newAddress, register, verify, waitingFor } from "../support/guests"
import { dryRun, fileFor, importFile, undo } from "../support/moving-in"
import { createOffer } from "../support/offers"
import { addTier, expectTier, membership, nextTier } from "../support/tiers"

const PROFILE = "/store/customers/me/loyalty-profile"
const profileOf = async (shopper) => (await shopper.api.get(PROFILE)).profile
const spendOf = async (shopper) => (await nextTier(shopper)).current_purchase_value
const refer = async (code) =>
  (await shop.shopper()).api.post("/store/customers/me/referral", { code })

const WHOLE = "Email,Points Balance,VIP Tier,Total Spent,Referral Code,Birthday"

it("brings a tier, spend, a code and a birthday, pays no award for them, and undoes them", async () => {
  await addTier("Silver", 1_000)
  const gold = await addTier("Gold", 5_000)
  await createOffer({ trigger: { type: "tier_reached", tier_id: gold.id }, award: { points: 500 } })
  const ann = await shop.shopper()
  const [before, code] = [await profileOf(ann), unique("OLD")]

  const done = await importFile(fileFor(`${WHOLE} / a,70,gold,"$1,250.50",${code},05/27`, ann), {
    currency_code: "usd",
  })

  await expectTier(ann, "Gold")
  await ann.expectBalance(70)
  expect(await spendOf(ann)).toBe(1250.5)
  await refer(code.toLowerCase())
  await refer(before.referral_code)
  expect(await profileOf(ann)).toMatchObject({
    birthday: "--05-27",
    referral_code: code,
    referral_count: 2,
  })

  await undo(done)

  await expectTier(ann, null)
  expect(await spendOf(ann)).toBe(0)
  expect(await profileOf(ann)).toEqual({ ...before, referral_count: 2 })
  await expectRefusal(refer(code), "referral_not_found")
})

it("keeps a tier until its date, and then goes by spend", async () => {
  await addTier("Silver", 1_000)
  await addTier("Gold", 5_000)
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const file = `email,points,tier,tier expiry,lifetime spend / a,0,Gold,${clock.inDays(30)},USD 900 / b,0,Gold,,`
  await importFile(fileFor(file, ann, bob), { tier_expires_at: "never" })
  await shop.recordPurchase(ann, 100)
  expect(await membership(ann)).toMatchObject({ tier: { name: "Gold" }, source: "imported" })

  clock.advance({ days: 31 })
  await shop.sweep()

  await expectTier(ann, "Silver")
  await expectTier(bob, "Gold")
  await shop.admin.send("DELETE", `/admin/customers/${bob.id}/tier`)
  await expectTier(bob, null)
})

it("pays a birthday offer on a day that has no year, and lets the customer add the year", async () => {
  await createOffer({ trigger: { type: "birthday" }, award: { points: 500 } })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const day = clock.inDays(2).slice(5, 10)
  await importFile(fileFor(`email,points,date_of_birth / a,70,1004-${day}`, ann))
  await bob.api.post(PROFILE, { birthday: `--${day}` })

  clock.advance({ days: 2 })
  await shop.sweep()

  await ann.expectBalance(570)
  await bob.expectBalance(500)
  await expectRefusal(bob.api.post(PROFILE, { birthday: "--02-30" }), "invalid_request")
  expect((await bob.api.post(PROFILE, { birthday: `1992-${day}` })).profile.birthday).toBe(
    `1992-${day}`
  )
  await expectRefusal(bob.api.post(PROFILE, { birthday: `1996-${day}` }), "birthday_locked")
})

it("pays a row whose other cells are faulty, and takes them once they are mended", async () => {
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const { referral_code } = await profileOf(bob)
  const file = fileFor(`${WHOLE},Expires / a,70,Gold,lots,${referral_code},someday,soon`, ann)

  const done = await importFile(file)

  expect(done).toMatchObject({ applied: 1, problems: [] })
  expect(done.warnings).toEqual([
    expect.stringMatching(
      /^Row 2: The expiry date .* birthday .* Create it.* lifetime spend .* Another customer/
    ),
    expect.stringMatching(/skip_paid/),
  ])
  await addTier("Gold", 5_000)
  await importFile(file)
  await expectTier(ann, "Gold")
  const mended = await importFile(file.replace("someday", "1990-02-03"), { skip_paid: true })
  expect((await profileOf(ann)).birthday).toBe("1990-02-03")
  await undo(mended)
  expect((await profileOf(ann)).birthday).toBeNull()
  await ann.expectBalance(70)
})

describe("unknown=wait", () => {
  const wait = { unknown: "wait", currency_code: "usd" }

  it("lets points wait for addresses, and for nothing else", async () => {
    const [ann, email] = [await shop.shopper(), newAddress()]
    const file = fileFor("email,points / a,5 / b,70 / Total,75", ann, { email })
    const expected = { rows: 3, applied: 1, waiting: 1, problem_count: 1, points: 75 }

    expect(await dryRun(file, wait)).toMatchObject(expected)
    expect(await shop.tablesMentioning(email)).toEqual([])
    expect(await importFile(file)).toMatchObject({ applied: 1, waiting: 0, problem_count: 2 })
    expect(await importFile(file, wait)).toMatchObject(expected)

    expect(await waitingFor(email)).toMatchObject({ points: 70 })
  })

  it("hands over the whole program with the claim, once, and undoes it there", async () => {
    const gold = await addTier("Gold", 5_000)
    await createOffer({
      trigger: { type: "tier_reached", tier_id: gold.id },
      award: { points: 500 },
    })
    const [email, code] = [newAddress(), unique("OLD")]
    const file = fileFor(`${WHOLE} / a,70,Gold,900,${code},05/27`, { email })
    const done = await importFile(file, wait)
    const ann = await register(email)
    await ann.expectBalance(0)
    await expectRefusal(refer(code), "referral_not_found")

    await verify(ann)
    await importFile(file, wait)

    await ann.expectBalance(70)
    await expectTier(ann, "Gold")
    expect(await spendOf(ann)).toBe(900)
    await refer(code)
    expect(await profileOf(ann)).toMatchObject({
      birthday: "--05-27",
      referral_code: code,
      referral_count: 1,
    })

    await undo(done)

    await ann.expectBalance(0)
    await expectTier(ann, null)
    expect(await spendOf(ann)).toBe(0)
    expect(await profileOf(ann)).toMatchObject({
      birthday: null,
      referral_code: expect.not.stringMatching(code),
    })
  })

  it.each([{ skip_paid: true }, { mode: "set" }])(
    "pays a corrected copy once with %j, claimed or not",
    async (settings) => {
      const emails = [newAddress(), newAddress()]
      const file = `email,points,lifetime spend\n${emails[0]},70,900\n${emails[1]},35,900`
      await importFile(file, { ...wait, ...settings })
      const [ann, bob] = [await register(emails[0]), await register(emails[1])]
      await verify(ann)

      await importFile(`${file}\n${newAddress()},1,`, { ...wait, ...settings })
      await merge(bob, bob.email)

      await ann.expectBalance(70)
      await bob.expectBalance(35)
      expect([await spendOf(ann), await spendOf(bob)]).toEqual([900, 900])
    }
  )

  it("undoes waiting points that nobody has claimed", async () => {
    const email = newAddress()
    await undo(await importFile(`email,points\n${email},70`, wait))

    const ann = await register(email)
    await verify(ann)

    await ann.expectBalance(0)
  })
})
