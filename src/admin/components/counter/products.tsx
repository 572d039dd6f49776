import { Plus } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useFieldArray } from "react-hook-form"
import { SOURCES } from "../../api/sources"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Body, Subtle } from "../parts"
import { NumberInput } from "../typed-inputs"
import type { SaleValues } from "./sale-values"

const Field = fieldsOf<SaleValues>()

/** Those of a sale's products that a reward, an offer or a product rule is about. */
export function Products({ currency }: { currency: string }): ReactNode {
  const { t, currencySymbol } = useWords()
  const { fields, append, remove } = useFieldArray<SaleValues, "products">({ name: "products" })
  return (
    <Body>
      {fields.map(({ id }, at) => (
        <div key={id} className="flex flex-col gap-y-3 rounded-lg border p-3">
          <Field.Picker
            name={`products.${at}.variant_id`}
            label={t("counter.product")}
            source={SOURCES.variants}
          />
          <div className="grid grid-cols-2 items-start gap-3">
            <Field.Number name={`products.${at}.quantity`} label={t("counter.quantity")} />
            <Field.Custom name={`products.${at}.value`} label={t("counter.lineValue")}>
              {(field) => <NumberInput {...field} unit={currencySymbol(currency)} />}
            </Field.Custom>
          </div>
          <Button variant="secondary" onClick={() => remove(at)}>
            {t("general.remove")}
          </Button>
        </div>
      ))}
      <div className="flex flex-col gap-y-2">
        <Button
          variant="secondary"
          onClick={() => append({ variant_id: "", quantity: "1", value: "" })}
        >
          <Plus />
          {t("counter.addProduct")}
        </Button>
        <Subtle>{t("counter.productsHint")}</Subtle>
      </div>
    </Body>
  )
}
