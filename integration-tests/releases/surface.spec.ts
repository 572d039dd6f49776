import { globSync } from "node:fs"
import path from "node:path"
import { shop } from "../support"
import { readSaved } from "./files"
import { readSurface } from "./surface/read-surface"

const RELEASES = globSync("*/surface.txt.gz", { cwd: __dirname }).map((file) => path.dirname(file))

let today: Set<string>

beforeAll(async () => {
  await shop.open()
  today = new Set(await readSurface())
}, 600_000)
afterAll(() => shop.close())

describe.each(RELEASES)("the public surface of %s", (release) => {
  const released = readSaved(release, "surface.txt").split("\n")

  it("has lost no entry, export, workflow, option, event, route, field or error code", () => {
    expect(released.filter((line) => !today.has(line))).toEqual([])
  })

  it("has each of its routes served", async () => {
    const shopper = await shop.shopper()
    const routes = released.map((line) => /^route (\w+) (\S+)$/.exec(line)).filter(Boolean)
    const unserved = []
    for (const [route, method, template] of routes) {
      const caller = template.startsWith("/admin") ? shop.admin : shopper.api
      const { status, body } = await caller.send(method, template.replaceAll(":id", "none"))
      // The plugin's own 404 is JSON, and Express's is a page.
      if (status === 404 && typeof body === "string") unserved.push(route)
    }

    expect(routes).not.toEqual([])
    expect(unserved).toEqual([])
  })
})
