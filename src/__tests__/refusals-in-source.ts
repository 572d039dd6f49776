import { readdirSync, readFileSync } from "node:fs"
import path from "node:path"
import ts from "typescript"

const SRC = path.join(__dirname, "..")
const SERVER = /^(api|core|medusa|modules|operations|utils|workflows)\/.*\.ts$/
const LEFT_OUT = /__tests__|migrations|refusal-texts/

/** A file has refusals if it calls one of these, or is part of the import. */
const REFUSES =
  /\b(refusal|refused|invalid|unavailable|notFound|pastLimit|limitedList|refine|superRefine)\(|\/zod"/

/** What these are given is for logs, the API's reference or the database. */
const NOT_REFUSALS = /(^|\.)(\w*Error|describe|meta|warn|info|error|default)$/

/** Stands for `${...}`. */
export const VALUE = "…"

function isForPeople(node: ts.Node): boolean {
  return !ts.findAncestor(
    node,
    (it) =>
      ts.isTaggedTemplateExpression(it) ||
      ((ts.isCallExpression(it) || ts.isNewExpression(it)) &&
        it.arguments?.some((argument) => argument.pos <= node.pos && node.end <= argument.end) &&
        NOT_REFUSALS.test(it.expression.getText().replace("MedusaError", "refusal"))) ||
      false
  )
}

function textsIn(node: ts.Node): string[] {
  const own = ts.isStringLiteralLike(node)
    ? node.text
    : ts.isTemplateExpression(node)
      ? [node.head, ...node.templateSpans.map((it) => it.literal)].map((it) => it.text).join(VALUE)
      : ""
  const texts = /[a-z] [a-z]/i.test(own) && isForPeople(node) ? [own] : []
  node.forEachChild((child) => void texts.push(...textsIn(child)))
  return texts
}

/** Every sentence, or piece of one, in the server's files that refuse. A field's name is left off. */
export function refusalsInSource(): { file: string; text: string }[] {
  return readdirSync(SRC, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => SERVER.test(file) && !LEFT_OUT.test(file))
    .flatMap((file) => {
      const source = readFileSync(path.join(SRC, file), "utf8")
      if (!REFUSES.test(source) && !file.includes("/imports/")) return []
      return textsIn(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true))
        .flatMap((text) => text.replace(/^\S+: /, "").split(/(?<=[.?]) /))
        .map((text) => ({ file, text: text.trim() }))
    })
}
