import * as fs from "node:fs"
import path from "node:path"
import { run } from "../../demo/child"
import { ROOT } from "../../demo/root"
import { makeTemporaryDir, removeTemporaryDir } from "../../demo/temporary-dir"
import { devDependencies, name, version } from "../../package.json"
import kitManifest from "../../packages/storefront/package.json"
import { KIT, npm, packKit, packPlugin, tool } from "./support/plugin-package"

const app = makeTemporaryDir("npm-app")
const tarballs: Record<string, string> = {}

beforeAll(async () => {
  tarballs[name] = await packPlugin()
  tarballs[KIT] = await packKit()
  fs.writeFileSync(path.join(app, "package.json"), '{ "private": true }')
  const own = ["react", "react-dom"].map((it) => `${it}@${devDependencies[it]}`)
  await npm(app, "install", "--prefer-offline", "--no-audit", ...own, ...Object.values(tarballs))
})
afterAll(() => removeTemporaryDir(app))

describe.each([name, KIT])("the package %s", (packageName) => {
  it("passes publint", async () => {
    const report = await tool("publint", ROOT, "run", tarballs[packageName], "--strict")
    expect(report).toContain("All good")
  })

  it("has types for each entry under every module resolution", async () => {
    // Only Medusa's bundler imports the dashboard's entry, and a stylesheet has no types.
    const untyped = ["--exclude-entrypoints", "admin", "react/styles.css"]
    const report = await tool("attw", ROOT, tarballs[packageName], ...untyped)
    expect(report).toContain("No problems found")
  })

  it("gives a storefront the client, the components and the styles", async () => {
    const script = `
      import { createLoyaltyClient } from "${packageName}/client"
      import { PointsBalance } from "${packageName}/react"
      import { readFileSync } from "node:fs"
      import { createElement } from "react"
      import { renderToString } from "react-dom/server"
      const balance = { points: 1200, pending_points: 0, next_expiry: null }
      console.log(typeof createLoyaltyClient, renderToString(createElement(PointsBalance, { balance })))
      console.log(readFileSync(new URL(import.meta.resolve("${packageName}/react/styles.css"))).length)`
    const args = ["--input-type=module", "--eval", script]
    expect(await run(process.execPath, args, { name: "node", cwd: app })).toMatch(
      /^function <section .*1,200 points.*\n\d{4,}\n$/
    )
  })
})

it("gives the kit the plugin's version, and its licence", () => {
  expect(kitManifest.version).toBe(version)
  expect(fs.readdirSync(path.join(app, "node_modules", KIT)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist",
    "package.json",
  ])
})
