import { existsSync } from "node:fs"
import path from "node:path"

const NAMES = ["chromium", "chromium-browser", "google-chrome"]

export function chromiumPath(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter)
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  const found = process.env.CHROMIUM_PATH ?? candidates.find((file) => existsSync(file))
  if (!found) throw new Error("The browser tests need chromium on PATH, or in CHROMIUM_PATH.")
  return found
}
