import { DEFAULT_POINTS_NAME } from "../core/points-name"
import { PARTS } from "../core/refusal-texts/parts"
import { PLACEHOLDER } from "../core/refusal-texts/patterns"
import { IMPORT_MESSAGES, REFUSALS, translateImportMessage } from "../core/refusal-texts/translate"
import { FOR_PROGRAMS } from "./refusals-for-programs"
import { refusalsInSource, VALUE } from "./refusals-in-source"
import { faultsOf } from "./translation-faults"

const ALL = Object.entries({ ...REFUSALS, ...IMPORT_MESSAGES, ...PARTS })
const PROGRAM = { points_name: DEFAULT_POINTS_NAME, time_zone: "UTC" }
const inSource = refusalsInSource()

it.each(["de", "fr", "es"])("keeps the values of each refusal in %s", (language) => {
  const placeholders = (english) => english.replace(PLACEHOLDER, "{$1}").replace("{_}", "")
  const english = Object.fromEntries(ALL.map(([it]) => [it, placeholders(it)]))
  const texts = Object.fromEntries(ALL.map(([it, translations]) => [it, translations[language]]))

  expect(faultsOf(language, english, texts)).toEqual([])
})

it("has each refusal in src/core/refusal-texts, or else in refusals-for-programs.ts", () => {
  // A refusal may count points in a part.
  const known = ALL.flatMap(([english]) => [english, english.replaceAll(":part}", "} points")])
  const isKnown = (text) => {
    const pieces = text.split(VALUE).map((it) => it.trim().replace(/[.?*+^$()[\]{}|\\]/g, "\\$&"))
    const pattern = new RegExp(pieces.join(".*"), "i")
    // A whole sentence can be tried. A piece of one must be found in a table's English text.
    return (
      ["1", '"1"'].some((it) =>
        translateImportMessage(text.replaceAll(VALUE, it), "de", PROGRAM)
      ) || known.some((it) => pattern.test(it))
    )
  }
  const missing = inSource.filter(
    ({ text }) => !isKnown(text) && !FOR_PROGRAMS.some((start) => text.startsWith(start))
  )

  expect(missing.map(({ file, text }) => `${file}: ${text}`)).toEqual([])
  expect(FOR_PROGRAMS.filter((it) => !inSource.some(({ text }) => text.startsWith(it)))).toEqual([])
})
