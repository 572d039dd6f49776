import path from "node:path"
import ts from "typescript"
import { type Content, CSV, json, type Schema } from "./content"
import { TypeSchemas } from "./type-schemas"

const ROOT = path.join(__dirname, "..", "..")
const API = path.join(ROOT, "src", "api")
const NAMES = path.join(__dirname, "names.ts")

export interface Answers {
  schemas: Record<string, Schema>
  /** Of a route's 200. Its path is written as in OpenAPI: `/admin/tiers/{id}`. */
  contentOf(method: string, template: string): Content
}

/** Asks the compiler for the type of what each route hands to `res.json`. */
export function readAnswers(): Answers {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
  const program = ts.createProgram([NAMES, ...ts.sys.readDirectory(API, [".ts"])], options)
  const checker = program.getTypeChecker()

  function exported(file: string, name: string): ts.Declaration {
    const source = program.getSourceFile(file)
    const module = source && checker.getSymbolAtLocation(source)
    const declaration = module && checker.tryGetMemberInModuleExports(name, module)?.declarations
    if (!declaration) throw new Error(`${file} does not export ${name}.`)
    return declaration[0]
  }

  const types = new TypeSchemas(checker, checker.getTypeAtLocation(exported(NAMES, "Names")))

  function contentOf(file: string, method: string): Content {
    for (const call of callsIn(exported(file, method))) {
      switch (call.expression.getText()) {
        case "res.json":
          return json(types.schemaOf(checker.getTypeAtLocation(call.arguments[0])))
        case "sendCsv":
          return CSV
        case "GET":
          return contentOf(file, "GET")
      }
    }
    throw new Error(`${method} in ${file} calls none of res.json, sendCsv and GET.`)
  }

  return {
    schemas: types.named,
    contentOf: (method, template) =>
      contentOf(path.join(API, template.replace(/{(\w+)}/g, "[$1]"), "route.ts"), method),
  }
}

function callsIn(node: ts.Node): ts.CallExpression[] {
  return [...(ts.isCallExpression(node) ? [node] : []), ...node.getChildren().flatMap(callsIn)]
}
