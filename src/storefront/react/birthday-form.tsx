import type { ReactElement } from "react"
import type { Profile } from "../client"
import { FieldForm } from "./field-form"
import { Section, type SectionProps } from "./parts"
import { useWords } from "./provider"

export interface BirthdayFormProps extends SectionProps {
  /** From `getProfile`. */
  profile: Profile
  /** Calls `updateProfile`. */
  onSave(body: { birthday: string }): Promise<unknown>
}

/** For birthday offers, and for rewards with an age limit. */
export function BirthdayForm({ profile, onSave, ...section }: BirthdayFormProps): ReactElement {
  const { t, day } = useWords()
  return (
    <Section name="birthday" title={t("birthday.title")} {...section}>
      <p role="status" className={profile.birthday ? undefined : "loyalty-muted"}>
        {profile.birthday ? day(profile.birthday) : t("birthday.once")}
      </p>
      {/* One that was imported with no year can still get it. */}
      {(!profile.birthday || profile.birthday.startsWith("--")) && (
        <FieldForm
          label={t("birthday.label")}
          submitLabel={t("birthday.save")}
          input={{ type: "date", autoComplete: "bday" }}
          onSubmit={(birthday) => onSave({ birthday })}
        />
      )}
    </Section>
  )
}
