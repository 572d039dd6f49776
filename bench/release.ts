import { symlinkSync } from "node:fs"
import path from "node:path"
import { run } from "../demo/child"
import { step } from "../demo/progress"
import { ROOT } from "../demo/root"
import { withClient } from "../demo/sql-client"
import { makeTemporaryDir } from "../demo/temporary-dir"
import { BenchStore } from "./stores"

/** A store with the plugin of an earlier commit, and its tables, in the PostgreSQL of `besideUrl`. */
export async function releasedStore(commit: string, besideUrl: string): Promise<BenchStore> {
  const name = `release_${commit}`
  await withClient(besideUrl, (db) => db.query(`create database ${name}`))
  const url = Object.assign(new URL(besideUrl), { pathname: name }).href
  const plugin = await step(`Building ${commit}`, () => build(commit))
  const store = new BenchStore(async () => url, { plugin })
  await step(`Migrating for ${commit}`, () => store.migrate())
  return store
}

/** Compiles only what a server runs, against today's packages. Answers the plugin's folder. */
async function build(commit: string): Promise<string> {
  const dir = makeTemporaryDir("release")
  const archive = path.join(dir, "release.tar")
  const files = ["package.json", "tsconfig.json", "src"]
  await run("git", ["archive", "--output", archive, commit, ...files], { name: "git", cwd: ROOT })
  await run("tar", ["-xf", archive], { name: "tar", cwd: dir })
  symlinkSync(path.join(ROOT, "node_modules"), path.join(dir, "node_modules"))
  const tsc = [require.resolve("typescript/bin/tsc"), "--noCheck", "--declaration", "false"]
  const output = ["--rootDir", ".", "--outDir", ".medusa/server"]
  await run(process.execPath, [...tsc, ...output], { name: "tsc", cwd: dir })
  return dir
}
