import { Form, SectionRow } from "@medusajs/dashboard/components"
import { PencilSquare } from "@medusajs/icons"
import { Input, toast } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useForm } from "react-hook-form"
import { useProfile, useSaveBirthday } from "../../api/accounts"
import { useWords } from "../../lib/words"
import { FormBody } from "../drawer-form"
import { Field } from "../field"
import { Loaded } from "../loaded"
import { Panel } from "../panel"
import { TextLink } from "../parts"
import { Section } from "../section"

export function CustomerProfile({ customerId }: { customerId: string }): ReactNode {
  const { t, date } = useWords()
  const [editing, setEditing] = useState(false)
  const close = (): void => setEditing(false)
  const edit = { icon: <PencilSquare />, label: t("profile.edit"), onClick: () => setEditing(true) }
  return (
    <Section title={t("profile.title")} actions={[[edit]]}>
      <Loaded query={useProfile(customerId)} rows={2}>
        {({ profile: { birthday, referral_code, referrer_id } }) => (
          <>
            <SectionRow
              title={t("profile.birthday")}
              value={birthday && date(`${birthday}T12:00`)}
            />
            <SectionRow title={t("profile.code")} value={referral_code} />
            {referrer_id && (
              <SectionRow
                title={t("profile.referrer")}
                value={
                  <TextLink to={`/customers/${referrer_id}`}>{t("profile.seeReferrer")}</TextLink>
                }
              />
            )}
            <Panel title={t("profile.edit")} open={editing} onClose={close}>
              <BirthdayForm customerId={customerId} birthday={birthday ?? ""} onSaved={close} />
            </Panel>
          </>
        )}
      </Loaded>
    </Section>
  )
}

function BirthdayForm(props: {
  customerId: string
  birthday: string
  onSaved: () => void
}): ReactNode {
  const { t } = useWords()
  const saveBirthday = useSaveBirthday(props.customerId)
  const form = useForm({ defaultValues: { birthday: props.birthday } })
  const save = async ({ birthday }: { birthday: string }): Promise<void> => {
    await saveBirthday.mutateAsync(birthday || null)
    toast.success(t("profile.saved"))
    props.onSaved()
  }
  return (
    <Form {...form}>
      <FormBody form={form} save={save}>
        <Field
          control={form.control}
          name="birthday"
          label={t("profile.birthday")}
          hint={t("profile.birthdayHint")}
          optional
        >
          {(field) => <Input {...field} type="date" />}
        </Field>
      </FormBody>
    </Form>
  )
}
