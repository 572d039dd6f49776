import path from "node:path"
import { pathToFileURL } from "node:url"
import { run } from "../../../demo/child"
import { ROOT } from "../../../demo/root"
import { makeTemporaryDir } from "../../../demo/temporary-dir"
import { name, version } from "../../../package.json"

export const KIT = `${name}-storefront`

export function npm(cwd: string, ...args: string[]) {
  return runAsUser("npm", cwd, args)
}

/** Runs a program of this repository's development dependencies. */
export function tool(program: string, cwd: string, ...args: string[]) {
  return runAsUser(path.join(ROOT, "node_modules/.bin", program), cwd, args)
}

/** Without NODE_ENV=test from jest, a program behaves as in a user's shell. */
function runAsUser(program: string, cwd: string, args: string[]) {
  const { NODE_ENV, ...env } = process.env
  return run(program, args, { name: `${path.basename(program)} ${args[0]}`, cwd, env })
}

/** Answers the path of what `npm pack` makes. */
export function packPlugin() {
  return pack(".", name)
}

export function packKit() {
  return pack("./packages/storefront", KIT)
}

async function pack(folder: string, packageName: string) {
  const dir = makeTemporaryDir("pack")
  await npm(ROOT, "pack", folder, "--pack-destination", dir, "--loglevel=error")
  return path.join(dir, `${packageName}-${version}.tgz`)
}

/** Answers the URL of a git repository with the working tree as it is, and so without a build. */
export async function commitPlugin() {
  const dir = makeTemporaryDir("git")
  const git = (...args: string[]) =>
    run("git", [`--git-dir=${dir}`, ...args], { name: "git", cwd: ROOT })
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
  await git("init", "--bare")
  await git("--work-tree=.", "add", "--all")
  await git("--work-tree=.", ...author, "commit", "--no-gpg-sign", "--message=Snapshot")
  return `git+${pathToFileURL(dir)}`
}
