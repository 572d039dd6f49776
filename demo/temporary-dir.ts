import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import path from "node:path"

const made = new Set<string>()

process.once("exit", () => made.forEach(removeTemporaryDir))

/** A private folder that is removed when the process ends, if not before. */
export function makeTemporaryDir(label: string, parent: string = tmpdir()): string {
  const dir = mkdtempSync(path.join(parent, `loyalty-${label}-`))
  made.add(dir)
  return dir
}

export function removeTemporaryDir(dir: string): void {
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 })
  made.delete(dir)
}
