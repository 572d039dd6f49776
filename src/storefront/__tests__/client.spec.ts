import { once } from "node:events"
import { globSync, readFileSync } from "node:fs"
import { createServer } from "node:http"
import path from "node:path"
import Medusa from "@medusajs/js-sdk"
import {
  attempt,
  completeCart,
  createLoyaltyAction,
  createLoyaltyClient,
  isStaleRedemption,
  LoyaltyError,
  refusalOf,
} from "../client"

const API = path.join(__dirname, "../../api")

let requests = []
let answer = { status: 200, body: {} }
let sdk
let loyalty

const server = createServer((req, res) => {
  requests.push(req)
  res.writeHead(answer.status, { "content-type": "application/json" })
  res.end(JSON.stringify(answer.body))
})

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  sdk = new Medusa({ baseUrl: `http://127.0.0.1:${server.address().port}`, publishableKey: "pk_1" })
  loyalty = createLoyaltyClient(sdk)
})
beforeEach(() => {
  requests = []
  answer = { status: 200, body: {} }
})
afterAll(() => void server.close().closeAllConnections())

it("has one method for each store route, and none for any other", async () => {
  const routes = globSync("store/**/route.ts", { cwd: API }).flatMap((file) => {
    const source = readFileSync(path.join(API, file), "utf8")
    const pattern = `/${path.dirname(file)}`.replace(/\[\w+\]/g, "ID")
    const handlers = source.matchAll(/^export \D*?\b(GET|POST|PUT|PATCH|DELETE)\b/gm)
    return [...handlers].map(([, method]) => `${method} ${pattern}`)
  })

  for (const method of Object.values(loyalty)) await method("ID")

  const called = requests.map(({ method, url }) => `${method} ${url.split("?")[0]}`)
  expect(routes).toContain("POST /store/carts/ID/redeem/preview")
  expect(called.sort()).toEqual(routes.sort())
})

it("sends the SDK's key, its own headers, those of the call, and the query", async () => {
  const client = createLoyaltyClient(sdk, { headers: { authorization: "Bearer one" } })

  await client.listHistory({ limit: 5, type: "earn" }, { headers: { "x-medusa-locale": "de" } })

  expect(requests[0].url).toBe("/store/customers/me/loyalty-points/history?limit=5&type=earn")
  expect(requests[0].headers).toMatchObject({
    "x-publishable-api-key": "pk_1",
    authorization: "Bearer one",
    "x-medusa-locale": "de",
  })
})

it("keeps an id within its segment of the path", async () => {
  await loyalty.getRedemption("a/b?c")
  for (const id of ["", "..", undefined]) {
    await expect(loyalty.getRedemption(id)).rejects.toMatchObject({ code: "invalid_request" })
  }
  expect(requests.map(({ url }) => url)).toEqual(["/store/customers/me/redemptions/a%2Fb%3Fc"])
})

it("throws a refusal with its code, and `attempt` makes it a value", async () => {
  answer = { status: 400, body: { message: "[voucher_used] It was used [twice]." } }
  const refusal = { code: "voucher_used", message: "It was used [twice]." }

  const error = await loyalty.applyPoints("cart_1").catch((thrown) => thrown)

  expect(error).toBeInstanceOf(LoyaltyError)
  expect(error).toMatchObject({ ...refusal, status: 400 })
  expect(await attempt(loyalty.applyPoints("cart_1"))).toEqual({ refusal })
  expect(isStaleRedemption(refusal)).toBe(true)
})

it("names a missing sign-in, which applying again does not mend", async () => {
  answer = { status: 401, body: { message: "Unauthorized" } }
  const { refusal } = await attempt(loyalty.getBalance())
  expect(refusal.code).toBe("unauthorized")
  expect(isStaleRedemption(refusal)).toBe(false)
})

it("does not take a failure of the server for a refusal", async () => {
  answer = { status: 500, body: { message: "An unknown error occurred." } }
  await expect(attempt(loyalty.getBalance())).rejects.toMatchObject({ status: 500 })
  expect([refusalOf(new TypeError("fetch failed")), refusalOf(undefined)]).toEqual([null, null])
})

describe("the server action, whose arguments come from the browser", () => {
  const getHeaders = () => ({ authorization: "Bearer one" })

  it("makes only its own calls", async () => {
    const action = createLoyaltyAction({ sdk, onChange() {} })
    for (const name of ["constructor", "send", undefined]) {
      expect(await action(name)).toMatchObject({ refusal: { code: "invalid_request" } })
    }
    expect(requests).toEqual([])
  })

  it("takes no headers from them", async () => {
    const action = createLoyaltyAction({ sdk, getHeaders, onChange() {} })
    await action("listHistory", {}, { headers: { authorization: "Bearer two" } })
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(["Bearer one"])
  })

  it("verifies only the signed-in customer's own address", async () => {
    const action = createLoyaltyAction({ sdk, getHeaders, onChange() {} })
    answer = { status: 200, body: { customer: { email: "own@example.com" } } }
    expect(await action("requestVerification", "other@example.com")).toEqual({
      email: "own@example.com",
    })
    expect(requests.at(-1).url).toBe("/auth/verification/request")
  })

  it("reloads the page after a write, even a refused one, and not after a read", async () => {
    const onChange = jest.fn()
    const action = createLoyaltyAction({ sdk, onChange })
    answer = { status: 400, body: { message: "[voucher_used] It was used." } }

    await action("listHistory")
    expect(onChange).toHaveBeenCalledTimes(0)
    const { refusal } = await action("activateVoucher", "vou_1")
    expect(onChange).toHaveBeenCalledTimes(1)
    expect(refusal.code).toBe("voucher_used")
  })
})

it("takes a declined payment, which Medusa answers with status 200, for a refusal", async () => {
  const error = { type: "payment_authorization_error", message: "The card was declined." }
  answer = { status: 200, body: { type: "cart", cart: {}, error } }
  expect(await completeCart(sdk, "cart_1")).toEqual({
    refusal: { code: "payment_authorization_error", message: "The card was declined." },
  })
})
