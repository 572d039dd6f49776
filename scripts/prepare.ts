// npm runs this on `npm ci`, on `npm pack`, and twice on an install from git. One build serves all.
import { mkdirSync } from "node:fs"
import path from "node:path"
import { buildIfStale } from "../demo/fingerprint"
import { medusa } from "../demo/medusa"
import { runProgram } from "../demo/program"
import { ROOT } from "../demo/root"

runProgram(() =>
  buildIfStale(path.join(ROOT, ".medusa", "server"), ["src/**", "tsconfig.json"], () => {
    // Medusa writes the dashboard's entry file here, and fails if the folder is missing.
    mkdirSync(path.join(ROOT, "src", "admin"), { recursive: true })
    return medusa({}, ["plugin:build"])
  })
)
