import { existsSync } from "node:fs"
import path from "node:path"
import { signInAdmin } from "../../demo/admin"
import { Api } from "../../demo/api"
import { Child } from "../../demo/child"
import { freePort, LOOPBACK, probePort } from "../../demo/ports"
import { ROOT } from "../../demo/root"
import { makeTemporaryDir, removeTemporaryDir } from "../../demo/temporary-dir"

const dataDir = makeTemporaryDir("demo")
let demo: Child
let port: number
let url: string

async function start(password: string) {
  const settings = { PORT: String(port), DEMO_DATA_DIR: dataDir, DEMO_PASSWORD: password }
  const env = { ...process.env, ...settings, DATABASE_URL: "", REDIS_URL: "" }
  demo = new Child("npm", ["start"], { name: "npm start", cwd: ROOT, env, stopSignal: "SIGINT" })
  await demo.waitUntil(() => demo.output.includes("medusa.log"), 10 * 60_000)
}

async function balanceOf(email: string, password: string) {
  const [key] = demo.output.match(/pk_\w+/)
  const store = new Api(url, { "x-publishable-api-key": key })
  const customer = await store.signIn("customer", email, password)
  return (await customer.get("/store/customers/me/loyalty-points")).points
}

beforeAll(async () => {
  port = await freePort()
  url = `http://${LOOPBACK}:${port}`
  await start("first password")
})

afterAll(async () => {
  await demo?.stop()
  removeTemporaryDir(dataDir)
})

describe("npm start", () => {
  it("serves the dashboard at the address that it prints", async () => {
    expect(demo.output).toContain(`${url}/app`)
    expect(await (await fetch(`${url}/app`)).text()).toContain('id="medusa"')
  })

  it("serves the sample shop, with this store's key", async () => {
    expect(demo.output).toContain(`${url}/static/shop/`)
    expect(await (await fetch(`${url}/static/shop/`)).text()).toContain("Sample Roasters")
    const { publishableKey } = await (await fetch(`${url}/static/shop-keys/${port}.json`)).json()
    expect(demo.output).toContain(publishableKey)
  })

  it("has sample customers with points from their orders", async () => {
    // Two bags of 12.00 and a mug of 18.00.
    expect(await balanceOf("occasional@example.com", "first password")).toBe(42)
    const admin = await signInAdmin(url, "first password")
    expect(await admin.get("/admin/loyalty/audit")).toMatchObject({ ok: true })
  })

  it("serves an uploaded image from its own port", async () => {
    const { headers } = await signInAdmin(url, "first password")
    const body = new FormData()
    body.append("files", new Blob(["A mug"], { type: "image/png" }), "mug.png")
    const { files } = await (
      await fetch(`${url}/admin/uploads`, { method: "POST", headers, body })
    ).json()

    expect(files[0].url).toContain(`${url}/static/`)
    expect(await (await fetch(files[0].url)).text()).toBe("A mug")
    await new Api(url, headers).request("DELETE", `/admin/uploads/${files[0].id}`)
  })

  it("stops Medusa and PostgreSQL when it is interrupted", async () => {
    const lockFile = path.join(dataDir, "cluster", "postmaster.pid")
    expect(existsSync(lockFile)).toBe(true)

    await demo.stop()

    expect(existsSync(lockFile)).toBe(false)
    await expect(probePort(port)).resolves.toBe(port)
  })

  it("keeps its data over a restart, skips the slow steps, and takes a new password", async () => {
    await start("second password")

    expect(demo.output).not.toMatch(/Migrating|Adding sample/)
    expect(await balanceOf("occasional@example.com", "second password")).toBe(42)
    await expect(signInAdmin(url, "first password")).rejects.toMatchObject({ status: 401 })
  })

  it("finishes a year of history that was interrupted, with a clean audit and no email", async () => {
    await demo.waitUntil(() => /history (is complete|has stopped)/.test(demo.output), 5 * 60_000)
    const admin = await signInAdmin(url, "second password")
    await admin.post("/admin/loyalty/sweep")

    expect(demo.output).toContain("history is complete")
    const { report } = await admin.get("/admin/loyalty/report?basis=recorded")
    expect(report.series.filter(({ earned }) => earned > 0).length).toBeGreaterThanOrEqual(12)
    expect(Math.max(report.redeemed, report.expired, report.reversed)).toBeLessThan(0)
    expect(await admin.get("/admin/loyalty/audit")).toMatchObject({ ok: true })
    const emails = await (await fetch(`${url}/static/shop-inbox/${port}-emails.json`)).text()
    expect(emails).not.toMatch(/(\w\.\w+|guest-\d+)@example\.com/)
  })
})
