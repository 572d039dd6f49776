import { cpSync, rmSync } from "node:fs"
import path from "node:path"
import { buildIfStale } from "./fingerprint"
import { medusa } from "./medusa"
import { ROOT } from "./root"

const SERVED_DIR = path.join(ROOT, "public", "admin")
const SOURCES = ["src/admin/**", "src/core/**", "src/wire/**", "medusa-config.ts"]

/** Builds Medusa's dashboard with the extensions in src/admin, unless that build is at hand. */
export function buildDashboard(): Promise<void> {
  return buildIfStale(SERVED_DIR, SOURCES, async () => {
    await medusa({}, ["build", "--admin-only", "--lint", "false"])
    rmSync(SERVED_DIR, { recursive: true, force: true })
    cpSync(path.join(ROOT, ".medusa", "admin"), SERVED_DIR, { recursive: true })
  })
}
