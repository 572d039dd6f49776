import { usePrompt } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { useNavigate } from "react-router-dom"
import { isLargeAdjustment } from "../../../core/large-adjustment"
import { type Recipients, useGift, useRecipientCount } from "../../api/gifts"
import { SOURCES } from "../../api/sources"
import { checkedWhen, filled, whole } from "../../lib/checks"
import { useIdempotencyKey } from "../../lib/forms"
import { endCheck, momentValues, timestampOf } from "../../lib/moments"
import { useStoredProgram } from "../../lib/stored-program"
import { useWords } from "../../lib/words"
import { useWorth } from "../../api/worth"
import { Refusal, Subtle } from "../parts"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"
import { AdjustmentFields, type AdjustmentValues } from "./adjustment-fields"

const KINDS = ["tier_id", "customer_group_id"] as const

interface Values extends AdjustmentValues {
  kind: (typeof KINDS)[number]
  tier_id: string
  customer_group_id: string
  points: string
}

const Field = fieldsOf<Values>()

/** Gives points to some customers, or to a tier or a group, which `to` only suggests. */
export function GiftForm({ to }: { to: Recipients }): ReactNode {
  const { t, number, points: counted } = useWords()
  const { rate, worth } = useWorth()
  const prompt = usePrompt()
  const navigate = useNavigate()
  const gift = useGift()
  const idempotency_key = useIdempotencyKey()
  const { customer_ids, tier_id = "", customer_group_id = "" } = to
  const form = useForm<Values>({
    defaultValues: {
      kind: customer_group_id && !tier_id ? "customer_group_id" : "tier_id",
      ...{ tier_id, customer_group_id, points: "", reason: "", note: "" },
      last_day: momentValues(null, "end", useStoredProgram().time_zone),
    },
    resolver: checkedWhen<Values>((values) => ({
      points: whole(t, 1, 1e12),
      reason: filled(t),
      last_day: endCheck(t, values.last_day, new Date(), t("validation.future")),
    })),
  })
  const { control } = form
  const [kind, typed] = useWatch({ control, name: ["kind", "points"] })
  const [tier, group] = useWatch({ control, name: KINDS })
  const chosen = kind === "tier_id" ? tier : group
  const recipients = customer_ids ? { customer_ids } : chosen ? { [kind]: chosen } : undefined

  const { data, error } = useRecipientCount(recipients)
  const { applied: count = 0, skipped = 0 } = data?.import ?? {}
  const each = /^\d{1,13}$/.test(typed) ? Number(typed) : 0
  const total = each * count
  const outcome =
    total > 0
      ? t(rate ? "gift.outcomeWithWorth" : "gift.outcome", {
          ...{ count, value: number(count), each: counted(each) },
          ...{ total: counted(total), worth: worth(total) },
        })
      : t(count > 0 ? "gift.count" : "gift.nobody", { count, value: number(count) })

  const save = async ({ points, reason, note, last_day }: Values): Promise<string | null> => {
    const question = {
      title: t("account.large.give", { points: counted(total) }),
      description: outcome,
      confirmText: t("account.give"),
      cancelText: t("general.cancel"),
    }
    // The keyboard can submit a form whose button is disabled.
    if (count === 0 || (isLargeAdjustment(total, rate) && !(await prompt(question)))) {
      return null
    }
    const answer = await gift.mutateAsync({
      ...{ ...recipients, points: Number(points), reason, idempotency_key },
      note: note.trim() || undefined,
      expires_at: timestampOf(last_day) ?? undefined,
    })
    void navigate(`/loyalty/import/${answer.import.id}`)
    return t(answer.import.status === "done" ? "gift.done" : "gift.started")
  }

  const summary = (
    <>
      {data && <Subtle>{outcome}</Subtle>}
      {skipped > 0 && (
        <Subtle>{t("gift.skipped", { count: skipped, value: number(skipped) })}</Subtle>
      )}
      <Refusal error={error} />
    </>
  )
  const submit = { label: t("account.give"), disabled: count === 0 }
  return (
    <PanelForm form={form} save={save} submit={submit} summary={summary}>
      {!customer_ids && (
        <>
          <Field.Select
            name="kind"
            label={t("gift.to")}
            options={KINDS}
            labelOf={(it) => t(`gift.kinds.${it}`)}
          />
          <Field.Picker
            key={kind}
            name={kind}
            label={t(kind === "tier_id" ? "tiers.tier" : "members.filters.group")}
            hint={t("gift.allHint")}
            source={kind === "tier_id" ? SOURCES.tiers : SOURCES.groups}
          />
        </>
      )}
      <Field.Number name="points" label={t("gift.each")} />
      <AdjustmentFields />
    </PanelForm>
  )
}
