import type { ReactNode } from "react"
import { useText } from "../../lib/text"
import { DeliveryWarnings, SendingBadge, WithDelivery } from "../emails/delivery"
import { Line, TextLink } from "../parts"
import { Section } from "../section"

export function NotificationsSection(): ReactNode {
  const t = useText()
  return (
    <Section title={t("notices.title")}>
      <WithDelivery>
        {({ settings, status }) => (
          <>
            <Line title={<TextLink to="/loyalty/emails">{t("notices.manage")}</TextLink>}>
              <SendingBadge isOn={settings.enabled} status={status} />
            </Line>
            {settings.enabled && <DeliveryWarnings settings={settings} status={status} />}
          </>
        )}
      </WithDelivery>
    </Section>
  )
}
