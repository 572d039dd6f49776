import { CurrencyInput } from "@medusajs/ui"
import { forwardRef, type ReactNode, type Ref } from "react"
import { useFormat } from "../lib/format"

interface MoneyInputProps {
  currencyCode: string
  /** With a point for decimals, whatever the locale shows. Empty is no amount. */
  value: string
  onChange: (value: string) => void
}

export const MoneyInput = forwardRef(function MoneyInput(
  { currencyCode, value, onChange, ...input }: MoneyInputProps,
  ref: Ref<HTMLInputElement>
): ReactNode {
  const format = useFormat()
  // The input reads back what it shows. It knows only the digits 0 to 9, and would drop a point
  // where the locale has a comma, so that 2,50 became 250.
  const locale = new Intl.Locale(format.locale, { numberingSystem: "latn" }).toString()
  const decimalMark = (0.5).toLocaleString(locale).replace(/\d/g, "")
  const { maximumFractionDigits = 2 } = new Intl.NumberFormat("en", {
    style: "currency",
    currency: currencyCode,
  }).resolvedOptions()
  return (
    <CurrencyInput
      {...input}
      ref={ref}
      code={currencyCode}
      symbol={format.currencySymbol(currencyCode)}
      intlConfig={{ locale }}
      allowNegativeValue={false}
      allowDecimals={maximumFractionDigits > 0}
      decimalsLimit={maximumFractionDigits}
      value={value.replace(".", decimalMark)}
      onValueChange={(text) => onChange(text?.replace(/[^\d]/, ".") ?? "")}
    />
  )
})
