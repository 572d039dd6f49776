import * as fs from "node:fs"
import path from "node:path"
import { setUpAdmin, signInAdmin } from "../../../demo/admin"
import { run } from "../../../demo/child"
import { medusa, migrate, startServer, type Project, type Server } from "../../../demo/medusa"
import { startPostgres, type Postgres } from "../../../demo/postgres"
import { ROOT } from "../../../demo/root"
import { createProducts, openShop, type Shop } from "../../../demo/shop"
import { Shopper } from "../../../demo/shopper"
import { withClient } from "../../../demo/sql-client"
import { makeTemporaryDir, removeTemporaryDir } from "../../../demo/temporary-dir"
import { devDependencies } from "../../../package.json"
import { npm } from "./plugin-package"

// The borrowed lock file puts a package of Medusa's where it needs ajv at the top of node_modules.
const TOOLS = ["typescript", "ts-node", "@swc/core", "ajv"]

/** A Medusa project outside this repository, with its own packages, config and database. */
export class SeparateStore {
  shop: Shop
  private postgres?: Postgres
  private server?: Server
  private project: Project
  private variantId: string
  private shoppers = 0

  constructor(readonly dir = makeTemporaryDir("separate-store")) {}

  /** Lays out a store on this version of Medusa. `install` then fetches its packages. */
  async create(medusaVersion: string, moreMedusaPackages: string[] = []) {
    const medusaPackages = ["admin-sdk", "cli", "framework", "medusa", ...moreMedusaPackages]
    const manifest = {
      name: "separate-store",
      private: true,
      dependencies: Object.fromEntries(
        medusaPackages.map((name) => [`@medusajs/${name}`, medusaVersion])
      ),
      devDependencies: Object.fromEntries(TOOLS.map((name) => [name, devDependencies[name]])),
    }
    fs.cpSync(path.join(__dirname, "../store"), this.dir, { recursive: true })
    fs.writeFileSync(path.join(this.dir, "package.json"), JSON.stringify(manifest))
    // Another version of Medusa needs its packages laid out differently.
    if (medusaVersion === devDependencies["@medusajs/medusa"]) await this.lendPackages()
  }

  install(plugin: string) {
    return npm(this.dir, "install", "--prefer-offline", "--no-audit", "--no-fund", plugin)
  }

  uninstall() {
    return npm(this.dir, "uninstall", "--prefer-offline", "--no-audit", "medusa-plugin-loyalty")
  }

  packageDir(name: string) {
    return path.join(this.dir, "node_modules", name)
  }

  pluginFiles() {
    const dir = this.packageDir("medusa-plugin-loyalty")
    return fs
      .readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.relative(dir, path.join(entry.parentPath, entry.name)))
      .filter((file) => !file.startsWith("node_modules"))
      .sort()
  }

  versionOf(name: string) {
    return JSON.parse(fs.readFileSync(`${this.packageDir(name)}/package.json`, "utf8")).version
  }

  /** Runs `medusa build`, which checks the store's types and bundles its dashboard. */
  build() {
    return medusa({ dir: this.dir, dashboard: true }, ["build", "--lint", "false"])
  }

  /** Builds only the dashboard, which `open` then serves. */
  async buildDashboard() {
    await medusa({ dir: this.dir, dashboard: true }, ["build", "--admin-only", "--lint", "false"])
    fs.cpSync(path.join(this.dir, ".medusa/admin"), path.join(this.dir, "public/admin"), {
      recursive: true,
    })
  }

  /** Migrates a new database, starts the server, and stocks one product of 50.00. */
  async open() {
    this.postgres = await startPostgres()
    const dashboard = fs.existsSync(path.join(this.dir, "public/admin"))
    this.project = { dir: this.dir, dashboard, databaseUrl: this.postgres.url("postgres") }
    await migrate(this.project)
    await setUpAdmin(this.project)
    this.server = await startServer(this.project)

    const admin = await signInAdmin(this.server.url)
    this.shop = await openShop(admin, { currency: "usd", country: "us", shippingPrice: 0 })
    const variants = [{ title: "Standard", sku: "KETTLE", price: 50 }]
    ;[this.variantId] = (await createProducts(this.shop, [{ title: "Kettle", variants }])).values()
  }

  /** Stops the server for `change`, and starts it again on the same database and port. */
  async restart(change: () => Promise<void>) {
    await this.server.process.stop()
    await change()
    this.server = await startServer(this.project, this.server.port)
  }

  /** Runs a command of Medusa's CLI on the store's database, and answers its output. */
  medusa(...args: string[]) {
    return medusa(this.project, args)
  }

  /** Gives the plugin these options in medusa-config.ts. Null takes it out, and the link to it. */
  configure(options: object | null) {
    const name = "medusa-plugin-loyalty"
    const config = fs.readFileSync(path.join(__dirname, "../store/medusa-config.ts"), "utf8")
    const entry = options ? `${JSON.stringify({ resolve: name, options })},` : ""
    fs.writeFileSync(path.join(this.dir, "medusa-config.ts"), config.replace(`"${name}",`, entry))
    const link = "src/links/reward-brand.ts"
    if (options) fs.cpSync(path.join(__dirname, "../store", link), path.join(this.dir, link))
    else fs.rmSync(path.join(this.dir, link))
  }

  /** What the running server has logged. */
  get log() {
    return this.server.process.output
  }

  async close() {
    await this.server?.process.stop()
    await this.postgres?.stop()
    removeTemporaryDir(this.dir)
  }

  async rows(query: string) {
    return (await withClient(this.project.databaseUrl, (db) => db.query(query))).rows
  }

  async shopper({ points = 0 } = {}) {
    const email = `shopper-${++this.shoppers}@example.com`
    const shopper = await Shopper.enter(this.shop, { email })
    if (points > 0) {
      const path = `/admin/loyalty/accounts/${shopper.id}/adjustments`
      await this.shop.admin.post(path, { points, reason: "Opening balance" })
    }
    return shopper
  }

  /** Goods worth a multiple of 50.00. */
  goods(value: number) {
    return [{ variant_id: this.variantId, quantity: value / 50 }]
  }

  /**
   * Saves unpacking a gigabyte: the store starts with hard links to this repository's packages.
   * npm then removes those that the store does not depend on.
   */
  private async lendPackages() {
    const packages = path.join(this.dir, "node_modules")
    try {
      await run("cp", ["-al", path.join(ROOT, "node_modules"), packages], { name: "cp" })
    } catch {
      // No links across file systems. The install is then only slower.
      fs.rmSync(packages, { recursive: true, force: true })
    }
    // npm writes into this file, which would change the repository's copy too.
    fs.rmSync(path.join(packages, ".package-lock.json"), { force: true })
    fs.cpSync(path.join(ROOT, "package-lock.json"), path.join(this.dir, "package-lock.json"))
  }
}
