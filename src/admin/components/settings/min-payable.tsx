import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useFormContext, useWatch } from "react-hook-form"
import { useStripeCurrencies } from "../../api/store"
import { useFormat } from "../../lib/format"
import { textOf } from "../../lib/values"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Subtle } from "../parts"
import type { ProgramValues } from "./program-values"

/** The least that Stripe charges in a currency. Where it is not listed, the merchant is asked. */
const STRIPE_MINIMUMS: Record<string, number | undefined> = {
  ...{ usd: 0.5, eur: 0.5, gbp: 0.3, jpy: 50, aud: 0.5, cad: 0.5, chf: 0.5, nzd: 0.5, sgd: 0.5 },
  ...{ brl: 0.5, inr: 0.5, dkk: 2.5, nok: 3, sek: 3, pln: 2, ron: 2, czk: 15, huf: 175 },
  ...{ aed: 2, hkd: 4, mxn: 10, myr: 2, thb: 10 },
}

const Field = fieldsOf<ProgramValues>()

/** The field for each currency, with a suggestion for those in which Stripe is paid. */
export function MinPayable(): ReactNode {
  const { t } = useWords()
  const format = useFormat()
  const { control, setValue } = useFormContext<ProgramValues>()
  const amounts = useWatch({ control, name: "min_payable" })
  const { data: withStripe = [] } = useStripeCurrencies()
  const lacking = Object.keys(amounts).filter((it) => withStripe.includes(it) && !amounts[it])

  return (
    <>
      <Field.Money
        control={control}
        name="min_payable"
        label={t("settings.minPayable")}
        hint={t("settings.minPayableHint")}
      />
      {lacking.map((code) => {
        const least = STRIPE_MINIMUMS[code]
        if (!least) {
          return (
            <Subtle key={code}>
              {t("settings.stripeUnknown", { currency: code.toUpperCase() })}
            </Subtle>
          )
        }
        const amount = format.money(least, code)
        return (
          <div key={code} className="flex items-center justify-between gap-x-4">
            <Subtle>{t("settings.stripeMinimum", { amount, currency: code.toUpperCase() })}</Subtle>
            <Button
              type="button"
              size="small"
              variant="secondary"
              className="shrink-0"
              onClick={() => setValue(`min_payable.${code}`, textOf(least), { shouldDirty: true })}
            >
              {t("settings.useMinimum", { amount })}
            </Button>
          </div>
        )
      })}
    </>
  )
}
