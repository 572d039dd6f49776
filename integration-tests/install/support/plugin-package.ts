import path from "node:path"
import { pathToFileURL } from "node:url"
import { run } from "../../../demo/child"
import { ROOT } from "../../../demo/root"
import { makeTemporaryDir } from "../../../demo/temporary-dir"
import { name, version } from "../../../package.json"

export function npm(cwd: string, ...args: string[]) {
  // With NODE_ENV=test from jest left out, npm behaves as in a user's shell.
  const { NODE_ENV, ...env } = process.env
  return run("npm", args, { name: `npm ${args[0]}`, cwd, env })
}

/** Answers the path of what `npm pack` makes. */
export async function packPlugin() {
  const dir = makeTemporaryDir("pack")
  await npm(ROOT, "pack", "--pack-destination", dir, "--loglevel=error")
  return path.join(dir, `${name}-${version}.tgz`)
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
