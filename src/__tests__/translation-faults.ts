type Texts = Record<string, string>

const PLURAL = /^(.+[_.])(one|two|few|many|other)$/

// The word for points, or a placeholder that holds it.
const POINTS = String.raw`\{+(?:points|bonus)\}+`

/** Wording that fits only some names for points. See docs/languages.md. */
const NAME_BOUND = {
  de: [
    /\bPunkt(?!e?\b(?!-))[\p{L}-]*|(?:bonus|prämien|extra)punkt\p{L}*|Treuepunkten/iu,
    /\b(?:k?ein|jede[rnm]|de[rnms])(?:e[nms])? Punkt\b/i,
    new RegExp(String.raw`\b(?:mit|von|aus|bei|zu) ${POINTS}`, "i"),
  ],
  fr: [
    /\b(?:un|le|du|au|ce|aucun|tous (?:les|vos|ses)|nouveaux|anciens|quels) points?\b(?! de vente| décimal)/i,
    new RegExp(
      String.raw`(?:\bpoints?|${POINTS}) (?:sont |ont été |seront |déjà )?(?:\p{L}+és?|perdus|reçus|rendus|repris|émis|offerts|restants|existants)(?!\p{L})`,
      "iu"
    ),
  ],
  es: [
    new RegExp(
      String.raw`\b(?:el|del|al|un|ningún|los|unos|estos|esos|cuántos|muchos|nuevos) (?:puntos?\b(?! de venta| decimal)|${POINTS})`,
      "i"
    ),
    new RegExp(String.raw`(?:\bpuntos?|${POINTS}) (?:ya )?\p{L}+(?:[ai]d|uelt|uev)os?\b`, "iu"),
    /\ba punto de\b/i,
  ],
}

/** Nested texts by their dotted keys. */
export function flat(texts: object, path = ""): Texts {
  return Object.fromEntries(
    Object.entries(texts).flatMap(([key, it]) =>
      typeof it === "string" ? [[path + key, it]] : Object.entries(flat(it, `${path}${key}.`))
    )
  )
}

function placeholdersOf(text: string): string {
  return [...new Set(text.match(/\{+[^{}]+\}+/g))].sort().join(" ") || "none"
}

/** Each key that the language needs, with the English text that it translates. */
function neededIn(language: string, english: Texts): Texts {
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories
  const needed = { ...english }
  for (const key of Object.keys(english)) {
    const [, stem, form] = PLURAL.exec(key) ?? []
    // In the dashboard, "name.one" and "name.other" are two labels.
    if (form === "other" && (stem.endsWith("_") || stem === "points.")) {
      forms.forEach((it) => (needed[stem + it] ??= english[key]))
    }
  }
  return needed
}

/** A line for each thing to mend in a translation. `notRenamed` keys never get the points' name. */
export function faultsOf(language: string, english: Texts, texts: Texts, notRenamed?: RegExp) {
  const needed = neededIn(language, english)
  const leftOver = Object.keys(texts).filter((key) => !(key in needed))
  const faults = Object.entries(needed).flatMap(([key, source]) => {
    const text = texts[key]
    if (!text) return `${key} is missing: ${source}`
    if (placeholdersOf(text) !== placeholdersOf(source)) {
      return `${key} has the placeholders ${placeholdersOf(text)}, and needs ${placeholdersOf(source)}`
    }
    const bound = NAME_BOUND[language].map((rule) => rule.exec(text)?.[0]).find(Boolean)
    return bound && !notRenamed?.test(key)
      ? `${key} says "${bound}", which does not fit every name for points`
      : []
  })
  return [...faults, ...leftOver.map((key) => `${key} is left over: English has no such text`)]
}
