// The merchant's texts are Liquid, cut down to placeholders and conditions: no loops, no variables
// of their own, and no other files. They give plain text, which the layout then escapes.
import type { Liquid } from "liquidjs"
import { placeholdersOf, type Values } from "../../core/emails/placeholders"
import { invalid, messageOf } from "../../utils/errors"
import type { NotificationKind } from "../../wire/offers"

const TAGS = ["if", "unless", "case", "comment", "raw"]
const FILTERS = ["default", "upcase", "downcase", "capitalize", "truncate"]

const MAX_CHARACTERS = 20_000
const MAX_MS = 1_000

const SINGLE_BRACES = /(?<!\{)\{\s*(\w+)\s*\}/g

let engine: Promise<Liquid> | undefined

async function loadEngine(): Promise<Liquid> {
  const { Liquid } = await import("liquidjs")
  const liquid = new Liquid({
    templates: {},
    strictFilters: true,
    strictVariables: true,
    ownPropertyOnly: true,
    parseLimit: MAX_CHARACTERS,
    memoryLimit: MAX_CHARACTERS,
    renderLimit: MAX_MS,
  })
  for (const name of Object.keys(liquid.tags).filter((it) => !TAGS.includes(it))) {
    delete liquid.tags[name]
  }
  for (const name of Object.keys(liquid.filters).filter((it) => !FILTERS.includes(it))) {
    liquid.unregisterFilter(name)
  }
  return liquid
}

export async function fill(template: string, values: Values): Promise<string> {
  const liquid = await (engine ??= loadEngine())
  const text = String(liquid.parseAndRenderSync(template, values))
  if (text.length > MAX_CHARACTERS) {
    throw new Error(`the text is longer than ${MAX_CHARACTERS} characters`)
  }
  return text
}

/** The placeholders that a template names, in any branch. */
export async function placeholdersIn(template: string): Promise<string[]> {
  return (await (engine ??= loadEngine())).globalFullVariablesSync(template)
}

/** Refuses a template that is broken, or names what this kind of email does not know. */
export async function checkTemplate(
  field: string,
  template: string,
  kind: NotificationKind,
  sample: Values
): Promise<void> {
  const known: string[] = placeholdersOf(kind)
  const broken = (error: unknown): never => {
    throw invalid(`${field}: The template is broken: ${messageOf(error)}`)
  }
  const unknown = (await placeholdersIn(template).catch(broken)).find((it) => !known.includes(it))
  if (unknown !== undefined) {
    throw invalid(`${field}: There is no placeholder "${unknown}". Use ${known.join(", ")}.`)
  }
  const single = [...template.matchAll(SINGLE_BRACES)].find(([, name]) => known.includes(name))
  if (single) {
    throw invalid(`${field}: A placeholder needs two braces on each side: {{ ${single[1]} }}`)
  }
  await fill(template, sample).catch(broken)
}
