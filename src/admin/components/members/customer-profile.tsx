import { SectionRow } from "@medusajs/dashboard/components"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { hasYear } from "../../../core/yearless-birthday"
import { useProfile, useSaveProfile } from "../../api/accounts"
import { checkedWhen, dayOrEmpty } from "../../lib/checks"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Loaded } from "../loaded"
import { Panel, PanelForm, usePanel } from "../panel"
import { TextLink } from "../parts"
import { Section } from "../section"
import { MemberName, memberPath } from "./member-name"
import { ParticipationForm, ParticipationRows } from "./participation"

type Values = { birthday: string }

const Field = fieldsOf<Values>()

export function CustomerProfile({ customerId }: { customerId: string }): ReactNode {
  const { t, date, locale } = useWords()
  const dayOf = (birthday: string): string =>
    hasYear(birthday)
      ? date(`${birthday}T12:00`)
      : new Date(`2000${birthday.slice(1)}T12:00`).toLocaleDateString(locale, {
          month: "short",
          day: "numeric",
        })
  const panel = usePanel(t("profile.edit"))
  const membership = usePanel(t("profile.editMembership"))
  return (
    <Section title={t("profile.title")} actions={[[panel.opener, membership.opener]]}>
      <Loaded query={useProfile(customerId)} rows={2}>
        {({ profile, profile: { birthday, referral_code, referrer_id } }) => (
          <>
            <ParticipationRows profile={profile} />
            <SectionRow title={t("profile.birthday")} value={birthday && dayOf(birthday)} />
            <SectionRow title={t("profile.code")} value={referral_code} />
            {referrer_id && (
              <SectionRow
                title={t("profile.referrer")}
                value={
                  <TextLink to={memberPath(referrer_id)}>
                    <MemberName customerId={referrer_id} />
                  </TextLink>
                }
              />
            )}
            <Panel state={panel}>
              <BirthdayForm customerId={customerId} birthday={birthday ?? ""} />
            </Panel>
            <Panel state={membership}>
              <ParticipationForm profile={profile} />
            </Panel>
          </>
        )}
      </Loaded>
    </Section>
  )
}

function BirthdayForm(props: Values & { customerId: string }): ReactNode {
  const { t } = useWords()
  const saveProfile = useSaveProfile(props.customerId)
  const form = useForm({
    defaultValues: { birthday: props.birthday },
    // One that was imported without its year stays until another is typed.
    resolver: checkedWhen<Values>(({ birthday }) => ({
      birthday: hasYear(birthday) && dayOrEmpty(t),
    })),
  })
  const save = async ({ birthday }: Values): Promise<string> => {
    await saveProfile.mutateAsync({ birthday: birthday || null })
    return t("profile.saved")
  }
  return (
    <PanelForm form={form} save={save}>
      <Field.Date
        name="birthday"
        label={t("profile.birthday")}
        hint={t("profile.birthdayHint")}
        anyZone
        optional
      />
    </PanelForm>
  )
}
