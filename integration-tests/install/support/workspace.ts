import * as fs from "node:fs"
import path from "node:path"
import { makeTemporaryDir, removeTemporaryDir } from "../../../demo/temporary-dir"
import { devDependencies } from "../../../package.json"
import { tool } from "./plugin-package"
import { SeparateStore } from "./separate-store"

export const MEDUSA = "2.21.1"

/** Medusa's starter has Next.js 15. */
export const STOREFRONTS = { "next-15": "15.5.21", "next-16": "16.5.2" }

// The starter's backend names these, at the versions that Medusa's dashboard has.
const BACKEND_PACKAGES = {
  "@medusajs/ui": "4.2.5",
  "@tanstack/react-query": "5.64.2",
  react: "18.3.1",
  "react-dom": "18.3.1",
  "react-i18next": "13.5.0",
  "react-router-dom": "7.18.2",
  zod: "4.2.0",
}
const BACKEND_MEDUSA_PACKAGES = ["admin-shared", "dashboard", "draft-order"]
const STOREFRONT_PACKAGES = ["react", "react-dom", "typescript", "@types/node", "@types/react"]

/**
 * A pnpm workspace in the shape of Medusa's starter: a backend on React 18, and storefronts on
 * React 19 with their own copy of Medusa's icons.
 */
export class Workspace {
  readonly dir = makeTemporaryDir("workspace")
  readonly store = new SeparateStore(this.appDir("backend"))

  appDir(app: string) {
    return path.join(this.dir, "apps", app)
  }

  async create() {
    this.write("package.json", { private: true })
    this.write("pnpm-workspace.yaml", { packages: ["apps/*"] })
    fs.writeFileSync(
      path.join(this.dir, ".npmrc"),
      "auto-install-peers=true\nprefer-offline=true\n"
    )

    await this.store.create(MEDUSA, BACKEND_MEDUSA_PACKAGES)
    const backend = JSON.parse(fs.readFileSync(path.join(this.store.dir, "package.json"), "utf8"))
    const dependencies = { ...backend.dependencies, ...BACKEND_PACKAGES }
    this.write("apps/backend/package.json", { ...backend, dependencies })

    for (const [name, next] of Object.entries(STOREFRONTS)) {
      fs.cpSync(path.join(__dirname, "../storefront"), this.appDir(name), { recursive: true })
      const dependencies = {
        ...Object.fromEntries(STOREFRONT_PACKAGES.map((it) => [it, devDependencies[it]])),
        "@medusajs/icons": MEDUSA,
        "@medusajs/js-sdk": MEDUSA,
        "@medusajs/types": MEDUSA,
        next,
      }
      this.write(`apps/${name}/package.json`, { name, private: true, dependencies })
    }
    await tool("pnpm", this.dir, "install", "--no-frozen-lockfile")
  }

  add(app: string, tarball: string) {
    return tool("pnpm", this.appDir(app), "add", tarball)
  }

  /** Each package that pnpm has installed, once for every set of peers that it is linked with. */
  installed() {
    const lock = fs.readFileSync(path.join(this.dir, "pnpm-lock.yaml"), "utf8")
    const [, snapshots] = lock.split("\nsnapshots:\n")
    return [...snapshots.matchAll(/^ {2}'?(\S.*?)'?:(?: \{\})?$/gm)].map(([, name]) => name)
  }

  async close() {
    await this.store.close()
    removeTemporaryDir(this.dir)
  }

  /** JSON is also YAML. */
  private write(file: string, content: object) {
    fs.writeFileSync(path.join(this.dir, file), JSON.stringify(content))
  }
}
