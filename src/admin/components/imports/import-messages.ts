import { translateImportMessage } from "../../../core/refusal-texts/translate"
import { useStoredProgram } from "../../lib/stored-program"
import type { Translate } from "../../lib/text"
import { useWords } from "../../lib/words"

/** Words the server's refusal, warning or problem about a file for a merchant, in their language. */
export function useImportMessage(): (message: string) => string {
  const { t, locale } = useWords()
  const program = useStoredProgram()
  return (message) => translateImportMessage(message, locale, program) ?? withLabels(message, t)
}

/** The server's messages name an option as the API does, and a merchant knows it by its label. */
function withLabels(message: string, t: Translate): string {
  const labels = new Map<string, string>([
    ["skip_paid", t("import.skipPaid")],
    ["tier_expires_at", t("import.tierEnd")],
    ["date_order", t("import.options.date_order")],
    ["decimal_mark", t("import.options.decimal_mark")],
    ["currency_code", t("import.currency")],
    ["repeated_rows", t("import.options.repeated_rows")],
  ])
  // What is in double quotes comes from the file.
  return message.replace(
    /"[^"]*"|[.:] [Ss]et (\w+_column|\w+_rows|sheet)\b[^.]*\.|\w+/g,
    (text, asked?: string) => {
      if (asked) {
        const where =
          asked === "used_points_column" ? "used" : asked.endsWith("_column") ? "column" : "below"
        return `. ${t(`import.choose.${where}`)}`
      }
      return labels.has(text) ? `“${labels.get(text)}”` : text
    }
  )
}
