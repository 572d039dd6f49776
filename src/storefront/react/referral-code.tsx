import { type ReactElement, useState } from "react"
import type { Profile, Purchase } from "../client"
import { FieldForm } from "./field-form"
import { Button, Section, type SectionProps, Status } from "./parts"
import { useWords } from "./provider"

export interface ReferralCodeProps extends SectionProps {
  /** From `getProfile`. */
  profile: Profile
  /** From `listPurchases`. After a first order a friend's code is refused, so its field is left out. */
  purchases?: Pick<Purchase, "spend">[]
  /** A link to share in its place, as in `https://example.com/join?ref={code}`. */
  shareUrl?: string
  /** Calls `enterReferralCode`. Without it, there is no field for a friend's code. */
  onEnterCode?(body: { code: string }): Promise<unknown>
}

export function ReferralCode({
  profile,
  purchases = [],
  shareUrl,
  onEnterCode,
  ...section
}: ReferralCodeProps): ReactElement {
  const { t, number } = useWords()
  const code = profile.referral_code ?? ""
  // An order that was canceled has no spend, and does not count as the first.
  const isNew = !profile.referred && !purchases.some(({ spend }) => spend > 0)
  const [result, setResult] = useState<"copied" | "copyFailed" | null>(null)

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(
        shareUrl?.replace("{code}", encodeURIComponent(code)) ?? code
      )
      setResult("copied")
    } catch {
      // There is no clipboard on plain http, and the shopper may deny it.
      setResult("copyFailed")
    }
  }

  return (
    <Section name="referral" title={t("referral.title")} {...section}>
      <p className="loyalty-muted">{t("referral.intro")}</p>
      <div className="loyalty-field">
        <code className="loyalty-code">{code}</code>
        <Button quiet onClick={copy}>
          {t(shareUrl ? "referral.copyLink" : "referral.copy")}
        </Button>
      </div>
      {profile.referral_count > 0 && (
        <p className="loyalty-muted">
          {t("referral.count", { count: number(profile.referral_count) })}
        </p>
      )}
      <Status>{result && t(`referral.${result}`)}</Status>
      <Status>{profile.referred && t("referral.accepted")}</Status>
      {onEnterCode && isNew && (
        <FieldForm
          label={t("referral.enter")}
          submitLabel={t("referral.submit")}
          input={{ autoComplete: "off", autoCapitalize: "characters", spellCheck: false }}
          onSubmit={(entered) => onEnterCode({ code: entered })}
        />
      )}
    </Section>
  )
}
