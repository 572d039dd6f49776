import type { ReactElement } from "react"
import type { Profile } from "../client"
import { Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { QrCode } from "./qr-code"

export interface MemberCodeProps extends SectionProps {
  /** From `getProfile`. */
  profile: Pick<Profile, "customer_id">
}

/** The code is the customer's id. A referral code would not do: members hand that to others. */
export function MemberCode({ profile, ...section }: MemberCodeProps): ReactElement {
  const { t } = useWords()
  return (
    <Section name="member-code" title={t("memberCode.title")} {...section}>
      <p className="loyalty-muted">{t("memberCode.intro")}</p>
      <QrCode code={profile.customer_id} />
    </Section>
  )
}
