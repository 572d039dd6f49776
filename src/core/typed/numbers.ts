/** A number with a point for its decimals, or why the text is none. */
export type TypedNumber =
  | { number: string }
  | { problem: "unreadable" }
  | { problem: "unclear"; asThousands: string; asDecimal: string }

/** `1.000` is a thousand in Germany and one in England. */
const UNCLEAR = /^-?[1-9]\d{0,2}[.,]\d{3}$/

const PLAIN = /^(-?)(\d*)(?:[.,](\d*))?$/

/** Thousands set apart by one mark, and perhaps decimals after another. */
const GROUPED = /^(-?)([1-9]\d{0,2}([.,'’\s])\d{3}(?:\3\d{3})*)(?:(?!\3)[.,](\d*))?$/

/** Reads what someone typed by one rule, whatever their language: a point or a comma marks decimals. */
export function readTypedNumber(typed: string): TypedNumber {
  const text = typed.normalize("NFKC").trim()
  if (UNCLEAR.test(text)) {
    const asDecimal = unmistakable(text.replace(/[.,]?0*$/, ""))
    return { problem: "unclear", asThousands: text.replace(/[.,]/, ""), asDecimal }
  }
  const [plain, grouped] = [PLAIN.exec(text), GROUPED.exec(text)]
  const [sign, whole, fraction] = plain?.slice(1) ?? [grouped?.[1], grouped?.[2], grouped?.[4]]
  if (!whole && !fraction) {
    return { problem: "unreadable" }
  }
  return { number: `${sign}${whole?.replace(/\D/g, "") || 0}${fraction ? `.${fraction}` : ""}` }
}

/** A decimal as it can be typed: 1.125 gets a fourth place, which no thousand has. */
export function unmistakable(decimal: string): string {
  return UNCLEAR.test(decimal) ? `${decimal}0` : decimal
}
