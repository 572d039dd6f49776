import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useFieldArray } from "react-hook-form"
import { useText } from "../lib/text"

interface TranslationRowsProps {
  /** The list's path in the form. */
  name: string
  /** A new row's values. */
  blank: Record<string, string>
  children: (at: number) => ReactNode
}

/** A box of fields for each translation, with buttons to add and remove one. */
export function TranslationRows({ name, blank, children }: TranslationRowsProps): ReactNode {
  const t = useText()
  const { fields, append, remove } = useFieldArray({ name })
  return (
    <>
      {fields.map(({ id }, at) => (
        <div key={id} className="flex flex-col gap-y-4 rounded-lg border p-4">
          {children(at)}
          <Button size="small" variant="secondary" type="button" onClick={() => remove(at)}>
            {t("general.remove")}
          </Button>
        </div>
      ))}
      <Button size="small" variant="secondary" type="button" onClick={() => append(blank)}>
        {t("listing.translate")}
      </Button>
    </>
  )
}
