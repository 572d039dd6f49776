import { Alert, StatusBadge } from "@medusajs/ui"
import type { ReactNode } from "react"
import { EMAIL, type NotificationSettings } from "../../../core/notices"
import type { NotificationStatus } from "../../../operations/notifications/status"
import { useNotificationSettings, useNotificationStatus } from "../../api/emails"
import { useFormat } from "../../lib/format"
import { useText } from "../../lib/text"
import { Loaded } from "../loaded"
import { Body, Line, Note } from "../parts"
import { Section } from "../section"

export interface Delivery {
  settings: NotificationSettings
  status: NotificationStatus
}

export function WithDelivery(props: { children: (delivery: Delivery) => ReactNode }): ReactNode {
  const [saved, checked] = [useNotificationSettings(), useNotificationStatus()]
  return (
    <Loaded query={saved}>
      {({ notification_settings: settings }) => (
        <Loaded query={checked}>{({ status }) => props.children({ settings, status })}</Loaded>
      )}
    </Loaded>
  )
}

/** Green only if what is on can also be sent. */
export function SendingBadge({
  isOn,
  status,
}: {
  isOn: boolean
  status: NotificationStatus
}): ReactNode {
  const t = useText()
  const missing = status.channels.filter((it) => !it.provider_id).length
  const isStuck = missing === status.channels.length
  if (!isOn) {
    return <StatusBadge color="grey">{t("general.off")}</StatusBadge>
  }
  return missing > 0 ? (
    <StatusBadge color={isStuck ? "red" : "orange"}>
      {t(isStuck ? "notices.cannotSend" : "notices.partlySent")}
    </StatusBadge>
  ) : (
    <StatusBadge color="green">{t("general.on")}</StatusBadge>
  )
}

/** What stands in the way of sending. */
export function DeliveryWarnings({ settings, status }: Delivery): ReactNode {
  const t = useText()
  const { enabled, source, channels } = settings
  const lacksLink =
    source === "built_in" && channels.includes(EMAIL) && !status.has_unsubscribe_link
  const warnings = [
    ...status.channels
      .filter((it) => !it.provider_id)
      .map(({ channel }) => t("notices.noProvider", { channel })),
    ...(enabled && lacksLink ? [t("notices.noLink")] : []),
    ...(status.failure_count > 0 ? [t("notices.failed", { count: status.failure_count })] : []),
  ]
  return (
    warnings.length > 0 && (
      <Body>
        {warnings.map((text) => (
          <Alert key={text} variant={enabled ? "error" : "warning"}>
            {text}
          </Alert>
        ))}
      </Body>
    )
  )
}

export function Failures({ status }: Pick<Delivery, "status">): ReactNode {
  const t = useText()
  const format = useFormat()
  const { failures, failure_count } = status
  return (
    <Section title={t("notices.failures")}>
      {failures.length === 0 && <Note>{t("notices.noFailures")}</Note>}
      {failures.map((it, at) => (
        <Line
          key={at}
          title={`${t(`notices.kinds.${it.kind}`)} · ${it.email ?? it.customer_id}`}
          note={
            <>
              <div>{it.error}</div>
              {format.dateTime(it.failed_at)} ·{" "}
              {it.retry_at
                ? t("notices.retry", { time: format.dateTime(it.retry_at) })
                : t("notices.gaveUp")}
            </>
          }
        />
      ))}
      {failure_count > failures.length && (
        <Note>{t("notices.moreFailures", { count: failure_count - failures.length })}</Note>
      )}
    </Section>
  )
}
