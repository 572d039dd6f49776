import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import path from "node:path"
import { ROOT } from "../../../demo/root"

/** An import from one file under `src` to another, and the rule that refuses it. */
const IMPORTS = [
  ["operations/a/up", "workflows/a/steps/step", "operations-imports-upward"],
  ["modules/loyalty/a/up", "medusa/services", "modules-imports-upward"],
  ["subscribers/one", "api/route", "entry-imports-another-entry"],
  ["workflows/index", "workflows/hooks/joins", "only-medusa-loads-the-joins"],
  ["storefront/client", "core/decimal", "kit-imports-the-server"],
  ["admin/page", "medusa/services", "dashboard-runs-server-code"],
  ["core/calendar", "core/tiers/window", "shared-file-imports-a-subfolder"],
  ["modules/tier/a/down", "modules/tier/service", "subfolder-imports-its-index-or-service"],
  ["jobs/sweep", "workflows/a/steps/step", null],
  ["core/pricing/one", "core/rewards/two", null],
  ["core/rewards/three", "core/pricing/four", null],
] as const

it("refuses imports against the direction, and folders that import each other", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "imports-"))
  const write = (name: string, code: string) => {
    mkdirSync(path.join(folder, "src", path.dirname(name)), { recursive: true })
    writeFileSync(path.join(folder, "src", `${name}.ts`), code)
  }
  for (const [from, to] of IMPORTS) {
    write(to, "export const x = 1")
    write(from, `export { x } from "./${path.relative(path.dirname(from), to)}"`)
  }

  const program = path.join(ROOT, "node_modules/.bin/depcruise")
  const args = ["src", "--config", path.join(ROOT, ".dependency-cruiser.js"), "-T", "json"]
  const { stdout } = spawnSync(process.execPath, [program, ...args], { cwd: folder })
  rmSync(folder, { recursive: true })

  const found = JSON.parse(String(stdout)).summary.violations.map((it) => [it.from, it.rule.name])
  expect(found.filter(([from]) => from.endsWith(".ts")).sort()).toEqual(
    IMPORTS.flatMap(([from, , rule]) => (rule ? [[`src/${from}.ts`, rule]] : [])).sort()
  )
  expect(found).toContainEqual(["src/core/pricing", "folders-in-a-circle"])
})
