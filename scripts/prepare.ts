// npm runs this on `npm ci`, on `npm pack`, and twice on an install from git. One build serves all.
import { cpSync, rmSync } from "node:fs"
import path from "node:path"
import { run } from "../demo/child"
import { buildIfStale } from "../demo/fingerprint"
import { medusa } from "../demo/medusa"
import { runProgram } from "../demo/program"
import { ROOT } from "../demo/root"
import { checkDeclaredImports } from "./packaging/declared-imports"

const PLUGIN_BUILD = path.join(ROOT, ".medusa", "server")
const KIT_SOURCES = path.join(ROOT, "src", "storefront")
const KIT_PACKAGE = path.join(ROOT, "packages", "storefront")
const KIT_BUILD = path.join(KIT_PACKAGE, "dist")

runProgram(async () => {
  const kitFiles = [
    "src/{storefront,wire}/**",
    "src/core/points-name.ts",
    "packages/*/package.json",
  ]
  await buildIfStale(KIT_BUILD, kitFiles, buildKit)
  await buildIfStale(PLUGIN_BUILD, ["src/**", "tsconfig.json"], buildPlugin)
})

/** Apart from the server, since it has the browser's types and must have none of Medusa's. */
async function buildKit(): Promise<void> {
  rmSync(KIT_BUILD, { recursive: true, force: true })
  await run(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", KIT_SOURCES], {
    name: "tsc",
  })
  cpSync(
    path.join(KIT_SOURCES, "react/styles.css"),
    path.join(KIT_BUILD, "storefront/react/styles.css")
  )
  cpSync(path.join(ROOT, "LICENSE"), path.join(KIT_PACKAGE, "LICENSE"))
  checkDeclaredImports(KIT_PACKAGE)
}

async function buildPlugin(): Promise<void> {
  await medusa({}, ["plugin:build"])
  // Storefronts that import these two from the plugin itself keep working.
  for (const entry of ["client", "react"]) {
    const copy = path.join(PLUGIN_BUILD, "src", "storefront", entry)
    cpSync(path.join(KIT_BUILD, "storefront", entry), copy, { recursive: true })
  }
  checkDeclaredImports(ROOT)
}
