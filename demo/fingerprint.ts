import { createHash } from "node:crypto"
import * as fs from "node:fs"
import path from "node:path"
import { findPostgres } from "./postgres-programs"
import { ROOT } from "./root"

/** A short hash of the repository's files that match, and of the installed packages' versions. */
export function fingerprint(patterns: string[]): string {
  const hash = createHash("sha256")
  for (const file of fs.globSync([...patterns, "package*.json"], { cwd: ROOT }).sort()) {
    const fullPath = path.join(ROOT, file)
    if (fs.statSync(fullPath).isFile()) hash.update(`${file}\0`).update(fs.readFileSync(fullPath))
  }
  return hash.digest("hex").slice(0, 16)
}

/** Changes whenever a database may need migrating. */
export function schemaFingerprint(): string {
  return fingerprint([
    "src/modules/*/migrations/*",
    "src/migration-scripts/*",
    "src/links/**",
    "medusa-config.ts",
  ])
}

/** Changes whenever a kept copy of a migrated database must be made again. */
export function templateFingerprint(): string {
  return `${schemaFingerprint()}-${findPostgres().major}`
}

/** Runs `build` unless `outputDir` was last built from files with the same fingerprint. */
export async function buildIfStale(
  outputDir: string,
  sources: string[],
  build: () => Promise<unknown>
): Promise<void> {
  const stampFile = path.join(outputDir, ".fingerprint")
  const stamp = fingerprint(sources)
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === stamp) return
  fs.rmSync(stampFile, { force: true })
  await build()
  fs.writeFileSync(stampFile, stamp)
}
