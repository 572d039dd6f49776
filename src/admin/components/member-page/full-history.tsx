import type { ReactNode } from "react"
import { FormProvider, useForm, useWatch } from "react-hook-form"
import type { EntryType } from "../../../wire/points"
import { useText } from "../../lib/text"
import { UNREAD } from "../../lib/values"
import { fieldsOf } from "../fields"
import { Section } from "../section"
import { History } from "../members/history"

const PAGE_SIZE = 20

const TYPES = ["all", "earn", "redeem", "restore", "reverse", "expire", "adjust"] as const

interface Values {
  type: EntryType | "all"
  from: string
  to: string
}

const Field = fieldsOf<Values>()

/** While its year is being typed, a date field holds years such as 0020. */
function dayIn(typed: string): string | undefined {
  return typed !== UNREAD && typed >= "1970" ? typed : undefined
}

export function FullHistory({ customerId }: { customerId: string }): ReactNode {
  const t = useText()
  const form = useForm<Values>({ defaultValues: { type: "all", from: "", to: "" } })
  const [type, from, to] = useWatch({ control: form.control, name: ["type", "from", "to"] })
  const filter = { type: type === "all" ? undefined : type, from: dayIn(from), to: dayIn(to) }
  return (
    <Section title={t("member.history")}>
      <FormProvider {...form}>
        <div className="grid gap-4 px-6 py-4 sm:grid-cols-3">
          <Field.Select
            name="type"
            label={t("member.show")}
            options={TYPES}
            labelOf={(it) => (it === "all" ? t("member.everything") : t(`account.entries.${it}`))}
          />
          <Field.Date name="from" label={t("member.from")} />
          <Field.Date name="to" label={t("member.to")} anyZone />
        </div>
      </FormProvider>
      <History
        key={JSON.stringify(filter)}
        customerId={customerId}
        filter={filter}
        pageSize={PAGE_SIZE}
      />
    </Section>
  )
}
