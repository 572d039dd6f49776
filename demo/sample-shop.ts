import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import path from "node:path"
import type { Api } from "./api"
import { run } from "./child"
import { buildIfStale } from "./fingerprint"
import { ROOT } from "./root"
import { findPublishableKey } from "./shop"

// Medusa serves this folder, so the shop needs no server of its own and no CORS.
const STATIC_DIR = path.join(ROOT, "static")
const SOURCES = ["demo/shop/**", "src/storefront/**", "src/core/points-name.ts"]

/** Bundles demo/shop, unless that build is at hand. */
export function buildSampleShop(): Promise<void> {
  const outDir = path.join(STATIC_DIR, "shop")
  const vite = path.join(ROOT, "node_modules", "vite", "bin", "vite.js")
  const args = [vite, "build", "demo/shop", "--outDir", outDir, "--emptyOutDir"]
  const env = { ...process.env, NODE_ENV: "production" }
  return buildIfStale(outDir, SOURCES, () =>
    run(process.execPath, args, { name: "vite", cwd: ROOT, env })
  )
}

/** Gives the shop this store's publishable key for as long as this process runs. Answers its address. */
export async function serveSampleShop(admin: Api): Promise<string> {
  await buildSampleShop()
  // By port, since several stores may run from this folder at once.
  const keyFile = path.join(STATIC_DIR, "shop-keys", `${new URL(admin.url).port}.json`)
  mkdirSync(path.dirname(keyFile), { recursive: true })
  writeFileSync(keyFile, JSON.stringify({ publishableKey: await findPublishableKey(admin) }))
  process.once("exit", () => rmSync(keyFile, { force: true }))
  return `${admin.url}/static/shop/`
}
