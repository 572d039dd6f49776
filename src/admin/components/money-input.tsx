import { CurrencyInput } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useFormat } from "../lib/format"

interface MoneyInputProps {
  currencyCode: string
  /** With a point for decimals, whatever the locale shows. Empty is no amount. */
  value: string
  onChange: (value: string) => void
}

export function MoneyInput({
  currencyCode,
  value,
  onChange,
  ...input
}: MoneyInputProps): ReactNode {
  const { locale, currencySymbol } = useFormat()
  const { maximumFractionDigits = 2 } = new Intl.NumberFormat("en", {
    style: "currency",
    currency: currencyCode,
  }).resolvedOptions()
  return (
    <CurrencyInput
      {...input}
      code={currencyCode}
      symbol={currencySymbol(currencyCode)}
      intlConfig={{ locale }}
      allowNegativeValue={false}
      allowDecimals={maximumFractionDigits > 0}
      decimalsLimit={maximumFractionDigits}
      value={value}
      onValueChange={(text) => onChange(text?.replace(/[^\d]/, ".") ?? "")}
    />
  )
}
