import { mkdirSync, writeFileSync } from "node:fs"
import path from "node:path"
import { makeTemporaryDir, removeTemporaryDir } from "../../../demo/temporary-dir"
import { checkDeclaredImports } from "../declared-imports"

function check(code: string) {
  const dir = makeTemporaryDir("package")
  const manifest = {
    name: "sample",
    files: [".built/src"],
    dependencies: { "csv-parse": "7" },
    peerDependencies: { "@medusajs/ui": "*" },
    devDependencies: { zod: "4" },
  }
  writeFileSync(path.join(dir, "package.json"), JSON.stringify(manifest))
  mkdirSync(path.join(dir, ".built/src/admin"), { recursive: true })
  writeFileSync(path.join(dir, ".built/src/admin/index.mjs"), code)
  try {
    checkDeclaredImports(dir)
  } finally {
    removeTemporaryDir(dir)
  }
}

it("accepts dependencies, peers, Node's modules and the package's own files", () => {
  const names = ["csv-parse/sync", "@medusajs/ui", "node:fs", "crypto", "./chunk"]
  expect(() => check(names.map((name) => `import "${name}"`).join("\n"))).not.toThrow()
})

it.each([
  ['import { z } from "zod"', "zod"],
  ['export * from "@medusajs/icons"', "@medusajs/icons"],
  ['const { Form } = require("@medusajs/dashboard/components")', "@medusajs/dashboard"],
  ['const load = () => import("react-dom/client")', "react-dom"],
])("refuses %s, and names the package and the file", (code, name) => {
  expect(() => check(code)).toThrow(`${name}, in .built/src/admin/index.mjs`)
})
