import { existsSync, readFileSync } from "node:fs"
import path from "node:path"
import ts from "typescript"
import { ROOT } from "../../../demo/root"

const { exports: EXPORTS } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"))
const ENTRIES = ["./workflows", "./modules/loyalty", "./modules/tier", "./client", "./react"]

/** How many levels of a type's fields are listed. */
const DEPTH = 3

/** The source file from which an entry of the package is built. */
export function sourceOf(entry: string) {
  const name = path.basename(entry)
  const target = EXPORTS[entry] ?? EXPORTS[entry.replace(name, "*")]
  const built = target.default.replace("*", name)
  const source = path.join(ROOT, built.replace(".medusa/server/", "").replace(/\.js$/, ".ts"))
  if (!existsSync(source)) throw new Error(`The entry ${entry} has no source at ${source}.`)
  return source
}

/** What each entry exports, with its types' fields and literals: options, payloads, error codes. */
export function* readEntries() {
  for (const entry of Object.keys(EXPORTS)) yield `package has the entry ${entry}`

  const program = ts.createProgram(ENTRIES.map(sourceOf), {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
  })
  const checker = program.getTypeChecker()
  for (const entry of ENTRIES) {
    const file = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)))
    for (const exported of checker.getExportsOfModule(file)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      // A class is a module's service. Its public methods are read from the running store.
      if (symbol.flags & ts.SymbolFlags.Class) {
        yield `${entry} exports the type ${exported.name}`
      } else if (symbol.flags & ts.SymbolFlags.Type) {
        const type = checker.getDeclaredTypeOfSymbol(symbol)
        yield* describe(checker, type, `${entry} exports the type ${exported.name}`)
      } else if (symbol.flags & ts.SymbolFlags.Value) {
        const type = checker.getTypeOfSymbol(symbol)
        yield* describe(checker, type, `${entry} exports the value ${exported.name}`)
      }
    }
  }
}

function* describe(checker: ts.TypeChecker, type: ts.Type, name: string, depth = DEPTH) {
  yield name
  for (const part of type.isUnion() ? type.types : [type]) {
    if (part.isStringLiteral()) {
      yield `${name} = ${part.value}`
    } else if (checker.isArrayType(part)) {
      yield* describe(checker, part.getNumberIndexType(), name, depth)
    } else if (depth > 0) {
      for (const field of part.getProperties().filter(isOurs)) {
        yield* describe(checker, checker.getTypeOfSymbol(field), `${name}.${field.name}`, depth - 1)
      }
    }
  }
}

/** A mapped type's field has no declaration. */
function isOurs({ declarations = [] }: ts.Symbol) {
  return !declarations.some((it) => it.getSourceFile().fileName.includes("/node_modules/"))
}
