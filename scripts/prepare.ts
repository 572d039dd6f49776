// npm runs this on `npm ci`, on `npm pack`, and twice on an install from git. One build serves all.
import { copyFileSync } from "node:fs"
import path from "node:path"
import { run } from "../demo/child"
import { buildIfStale } from "../demo/fingerprint"
import { medusa } from "../demo/medusa"
import { runProgram } from "../demo/program"
import { ROOT } from "../demo/root"
import { checkDeclaredImports } from "./packaging/declared-imports"

runProgram(() =>
  buildIfStale(path.join(ROOT, ".medusa", "server"), ["src/**", "tsconfig.json"], async () => {
    await medusa({}, ["plugin:build"])
    await buildStorefrontKit()
    checkDeclaredImports(ROOT)
  })
)

/** Apart from the server, since it has the browser's types and must have none of Medusa's. */
async function buildStorefrontKit(): Promise<void> {
  const kit = path.join("src", "storefront")
  await run(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", kit], {
    name: "tsc",
    cwd: ROOT,
  })
  const styles = path.join(kit, "react", "styles.css")
  copyFileSync(path.join(ROOT, styles), path.join(ROOT, ".medusa", "server", styles))
}
