import { existsSync, readFileSync } from "node:fs"
import path from "node:path"
import { devDependencies } from "../../package.json"
import { itWorksInNextJs } from "./support/next-app"
import { commitPlugin, packPlugin } from "./support/plugin-package"
import { itRunsTheRecipes, MailingTool } from "./support/recipes"
import { itHasCleanBooks, itWorksIn } from "./support/scenarios"
import { SeparateStore } from "./support/separate-store"

const store = new SeparateStore()
const mailingTool = new MailingTool()
let tarball: string
let packedFiles: string[]

beforeAll(async () => {
  await store.create(devDependencies["@medusajs/medusa"])
  tarball = await packPlugin()
  await store.install(tarball)
  packedFiles = store.pluginFiles()
  await mailingTool.open()
  await store.open()
})
afterAll(async () => {
  await store.close()
  mailingTool.close()
})

describe("a fresh store with the plugin from npm pack", () => {
  it("gets the built plugin with its types, and nothing of the demo or the tests", () => {
    const outside = packedFiles.filter((file) => !file.startsWith(".medusa/server/src/"))
    expect(outside.filter((file) => file !== "README.md")).toEqual(["LICENSE", "package.json"])
    expect(packedFiles).toContain(".medusa/server/src/workflows/index.d.ts")
    expect(packedFiles.filter((file) => file.includes("__tests__"))).toEqual([])
  })

  it("gets none of the plugin's development tools", () => {
    expect(["jest", "fast-check"].filter((name) => existsSync(store.packageDir(name)))).toEqual([])
  })

  it("builds, with the plugin's types and dashboard pages", async () => {
    await store.build()
    expect(existsSync(path.join(store.dir, ".medusa/server/public/admin/index.html"))).toBe(true)
  })

  it("runs an exported workflow from a route of its own", async () => {
    const shopper = await store.shopper()
    await store.shop.admin.post(`/admin/goodwill/${shopper.id}`)
    expect(await shopper.balance()).toBe(250)
  })

  itWorksIn(store)
})

describe("a Next.js storefront for it, with the same package", () => {
  itWorksInNextJs(store, () => tarball)
})

describe("that store with the plugin from a git URL", () => {
  beforeAll(() =>
    store.restart(async () => {
      await store.uninstall()
      expect(existsSync(store.packageDir("medusa-plugin-loyalty"))).toBe(false)
      await store.install(await commitPlugin())
    })
  )

  it("gets the same files, built during the install", () => {
    const { dependencies } = JSON.parse(readFileSync(path.join(store.dir, "package.json"), "utf8"))
    expect(dependencies["medusa-plugin-loyalty"]).toMatch(/^git\+file:/)
    expect(store.pluginFiles()).toEqual(packedFiles)
  })

  itWorksIn(store)
  itHasCleanBooks(store)
})

// These come last, since they leave a tier and a reward in the store.
describe("that store's own module, hooks and subscriber", () => {
  itRunsTheRecipes(store, mailingTool)
})
