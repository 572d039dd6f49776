import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import path from "node:path"
import { gunzipSync, gzipSync } from "node:zlib"

type Name = "database.sql" | "store.json" | "surface.txt"

/** Reads a file of the folder in which a release's records are kept. */
export function readSaved(release: string, name: Name) {
  return gunzipSync(readFileSync(path.join(__dirname, release, `${name}.gz`))).toString()
}

/** Refuses to replace a file: what a release wrote never changes. */
export function save(release: string, name: Name, text: string) {
  mkdirSync(path.join(__dirname, release), { recursive: true })
  const file = path.join(__dirname, release, `${name}.gz`)
  writeFileSync(file, gzipSync(text, { level: 9 }), { flag: "wx" })
}
