import { SectionRow } from "@medusajs/dashboard/components"
import { StatusBadge } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { PROFILE_FLAGS, type ProfileFlag } from "../../../core/membership"
import type { StaffProfile } from "../../../operations/offers/read-profile"
import { useSaveProfile } from "../../api/accounts"
import { SOURCES } from "../../api/sources"
import { useText } from "../../lib/text"
import { fieldsOf } from "../fields"
import { Names } from "../multi-picker"
import { PanelForm } from "../panel"
import { Subtle } from "../parts"

type Values = Record<ProfileFlag, boolean>

const Field = fieldsOf<Values>()

/** Whether a customer is a member, and each reason why not. */
export function ParticipationRows({ profile }: { profile: StaffProfile }): ReactNode {
  const t = useText()
  const { member, excluded_customer_group_ids: groups } = profile
  return (
    <>
      <SectionRow
        title={t("general.status")}
        value={
          <StatusBadge color={member ? "green" : "grey"}>
            {t(member ? "profile.member" : "profile.notMember")}
          </StatusBadge>
        }
      />
      {PROFILE_FLAGS.filter((flag) => profile[flag]).map((flag) => (
        <SectionRow key={flag} title={t(`profile.${flag}`)} value={t("general.yes")} />
      ))}
      {groups.length > 0 && (
        <SectionRow
          title={t("profile.excludedGroups")}
          value={<Names source={SOURCES.groups} ids={groups} />}
        />
      )}
    </>
  )
}

export function ParticipationForm({ profile }: { profile: StaffProfile }): ReactNode {
  const t = useText()
  const saveProfile = useSaveProfile(profile.customer_id)
  const { excluded, opted_out } = profile
  const form = useForm<Values>({ defaultValues: { excluded, opted_out } })

  // Only what changed is sent, so that a choice which the customer has just made stays.
  const save = async (values: Values): Promise<string> => {
    const changed = PROFILE_FLAGS.filter((flag) => values[flag] !== profile[flag])
    await saveProfile.mutateAsync(Object.fromEntries(changed.map((flag) => [flag, values[flag]])))
    return t("profile.membershipSaved")
  }

  return (
    <PanelForm form={form} save={save}>
      <Subtle>{t("profile.membershipHint")}</Subtle>
      {PROFILE_FLAGS.map((flag) => (
        <Field.Switch
          key={flag}
          name={flag}
          label={t(`profile.${flag}`)}
          hint={t(`profile.${flag}Hint`)}
        />
      ))}
    </PanelForm>
  )
}
