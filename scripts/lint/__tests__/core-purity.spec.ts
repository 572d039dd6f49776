import { execFileSync } from "node:child_process"
import { ROOT } from "../../../demo/root"

const impure = [
  ['export { x } from "@medusajs/framework/utils"', "core/imports-only-core"],
  ['import "node:crypto"', "core/imports-only-core"],
  ['export * from "../../modules/loyalty"', "core/imports-only-core"],
  ['export * from "../../core-extras"', "core/imports-only-core"],
  ['export type { T } from "../.."', "core/imports-only-core"],
  ['export type T = import("pg").Client', "core/imports-only-core"],
  ['export const x = import("pg")', "core/imports-only-core"],
  ["export const x = Date.now()", "no-restricted-properties"],
  ["export const x = Math.random()", "no-restricted-properties"],
  ["export const x = new Date()", "no-restricted-syntax"],
  ["export const x = Date()", "no-restricted-syntax"],
  ["export const x = process.env.TZ", "no-restricted-globals"],
  ["export const x = crypto.randomUUID()", "no-restricted-globals"],
  ["export const x = globalThis.Date.now()", "no-restricted-globals"],
]
const pure = 'export * from "../decimal"\nexport const x = new Date(Math.floor(1.5))'
const anything = "export const x: any = 1"

const inCore = (code) => ({ code, filePath: "src/core/pricing/example.ts" })
const samples = [
  ...impure.map(([code]) => inCore(code)),
  inCore(pure),
  { code: "export const now = Date.now()", filePath: "src/jobs/example.ts" },
  { code: anything, filePath: "integration-tests/example.spec.ts" },
]

// ESLint loads its config as a native module, which it does best outside jest's sandbox.
const LINT = `
  import { ESLint } from "eslint"
  const eslint = new ESLint()
  const rules = {}
  for (const { code, filePath } of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText(code, { filePath })
    rules[code] = messages.map((message) => message.ruleId)
  }
  console.log(JSON.stringify(rules))`

describe("the repository's lint rules", () => {
  let broken
  beforeAll(() => {
    const args = ["--input-type=module", "-e", LINT, JSON.stringify(samples)]
    broken = JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }))
  })

  it.each(impure)("refuse in src/core: %s", (code, rule) => {
    expect(broken[code]).toEqual([rule])
  })

  it("let the core import itself and build a date from an argument", () => {
    expect(broken[pure]).toEqual([])
  })

  it("let other code read the clock", () => {
    expect(broken["export const now = Date.now()"]).toEqual([])
  })

  it("refuse any, also in tests", () => {
    expect(broken[anything]).toEqual(["@typescript-eslint/no-explicit-any"])
  })
})
