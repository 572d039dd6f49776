import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { type Membership, useGrantTier } from "../../api/memberships"
import { SOURCES } from "../../api/sources"
import { checkedWhen, filled } from "../../lib/checks"
import { endCheck, momentValues, type MomentValues, timestampOf } from "../../lib/moments"
import { useStoredProgram } from "../../lib/stored-program"
import { useText } from "../../lib/text"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"

interface Values {
  tier_id: string
  last_day: MomentValues
}

interface GrantTierFormProps {
  customerId: string
  grant: Membership["grant"]
}

const Field = fieldsOf<Values>()

export function GrantTierForm({ customerId, grant }: GrantTierFormProps): ReactNode {
  const t = useText()
  const grantTier = useGrantTier(customerId)
  const { time_zone } = useStoredProgram()
  const form = useForm<Values>({
    resolver: checkedWhen<Values>(({ last_day }) => ({
      tier_id: filled(t),
      last_day: endCheck(t, last_day, new Date(), t("validation.future")),
    })),
    defaultValues: {
      tier_id: grant?.tier.id ?? "",
      last_day: momentValues(grant?.expires_at, "end", time_zone),
    },
  })

  const save = async ({ tier_id, last_day }: Values): Promise<string> => {
    await grantTier.mutateAsync({
      tier_id,
      expires_at: timestampOf(last_day),
    })
    return t("tiers.membership.saved")
  }

  return (
    <PanelForm form={form} save={save}>
      <Field.Picker
        name="tier_id"
        label={t("tiers.tier")}
        hint={t("tiers.membership.setHint")}
        source={SOURCES.tiers}
      />
      <Field.Date
        name="last_day.day"
        label={t("tiers.membership.lastDay")}
        hint={t("tiers.membership.lastDayHint")}
        optional
      />
    </PanelForm>
  )
}
