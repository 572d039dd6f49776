import path from "node:path"

const PURE_DIRS = ["core", "wire"].map((name) =>
  path.resolve(import.meta.dirname, "../../src", name)
)

const importsOnlyCore = {
  meta: {
    type: "problem",
    messages: { outside: "src/core imports only itself and src/wire, not {{source}}." },
  },
  create(context) {
    function isInCore(source) {
      if (typeof source !== "string" || !source.startsWith(".")) return false
      const target = path.resolve(path.dirname(context.filename), source)
      return PURE_DIRS.some((dir) => `${target}${path.sep}`.startsWith(`${dir}${path.sep}`))
    }
    function check(node) {
      if (!node || isInCore(node.value)) return
      const source = context.sourceCode.getText(node)
      context.report({ node, messageId: "outside", data: { source } })
    }
    return {
      "ImportDeclaration, ImportExpression, TSImportType": (node) => check(node.source),
      "ExportAllDeclaration, ExportNamedDeclaration": (node) => check(node.source),
      TSExternalModuleReference: (node) => check(node.expression),
    }
  },
}

const message = "src/core is pure: take the time, chance and settings as arguments."

const impureGlobals = [
  "console",
  "crypto",
  "fetch",
  "global",
  "globalThis",
  "performance",
  "process",
  "require",
  "setImmediate",
  "setInterval",
  "setTimeout",
]

/** The ESLint config that keeps Medusa, the database, the clock and chance out of src/core. */
export const corePurity = {
  files: ["src/{core,wire}/**"],
  ignores: ["**/__tests__/**"],
  plugins: { core: { rules: { "imports-only-core": importsOnlyCore } } },
  rules: {
    "core/imports-only-core": "error",
    "no-restricted-globals": ["error", ...impureGlobals.map((name) => ({ name, message }))],
    "no-restricted-properties": [
      "error",
      { object: "Date", property: "now", message },
      { object: "Math", property: "random", message },
    ],
    "no-restricted-syntax": [
      "error",
      { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message },
      { selector: "CallExpression[callee.name='Date']", message },
    ],
  },
}
