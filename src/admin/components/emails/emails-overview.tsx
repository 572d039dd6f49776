import { Switch, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { NOTICE_KINDS } from "../../../core/notices"
import type { NotificationKind } from "../../../wire/offers"
import { useSaveNotificationSettings } from "../../api/emails"
import { useText } from "../../lib/text"
import { Page } from "../page"
import { Panel, usePanel } from "../panel"
import { Line, TextLink } from "../parts"
import { type Row, Rows, Section } from "../section"
import { type Delivery, DeliveryWarnings, Failures, SendingBadge } from "./delivery"
import { useLanguageName } from "./language-name"
import { SendingForm } from "./sending-form"

export function EmailsOverview({ settings, status }: Delivery): ReactNode {
  const t = useText()
  const nameOf = useLanguageName()
  const panel = usePanel(t("notices.sending"))
  const isBuiltIn = settings.source === "built_in"
  const providers = status.channels.map(({ channel, provider_id }): Row => [
    t("notices.providerOf", { channel }),
    provider_id ?? t("notices.none"),
  ])
  return (
    <Page side={<Failures status={status} />}>
      <Section
        title={t("nav.emails")}
        level="h1"
        actions={[[{ ...panel.opener, label: t("general.edit") }]]}
      >
        <DeliveryWarnings settings={settings} status={status} />
        <Rows
          rows={[
            [t("general.status"), <SendingBadge isOn={settings.enabled} status={status} />],
            ...providers,
            [t("notices.source"), t(`notices.sources.${settings.source}`)],
            [t("notices.locale"), isBuiltIn && nameOf(settings.locale)],
            [t("notices.storeUrl"), isBuiltIn && settings.store_url],
            [t("notices.backendUrl"), isBuiltIn && settings.backend_url],
          ]}
        />
        <Panel state={panel}>
          <SendingForm settings={settings} />
        </Panel>
      </Section>
      <Section title={t("notices.list")}>
        {NOTICE_KINDS.map((kind) => (
          <KindLine key={kind} kind={kind} settings={settings} status={status} />
        ))}
      </Section>
    </Page>
  )
}

function KindLine({ kind, settings, status }: Delivery & { kind: NotificationKind }): ReactNode {
  const t = useText()
  const save = useSaveNotificationSettings()
  const { enabled, template } = settings.kinds[kind]
  const name = t(`notices.kinds.${kind}`)
  const turn = (on: boolean): void =>
    save.mutate(
      { kinds: { [kind]: { enabled: on } } },
      { onError: ({ message }) => toast.error(message) }
    )
  return (
    <Line
      title={<TextLink to={`/loyalty/emails/edit?kind=${kind}`}>{name}</TextLink>}
      note={[t(`notices.when.${kind}`), settings.source === "provider" && template]
        .filter(Boolean)
        .join(" · ")}
    >
      <SendingBadge isOn={settings.enabled && enabled} status={status} />
      <Switch
        aria-label={name}
        checked={enabled}
        disabled={save.isPending}
        onCheckedChange={turn}
      />
    </Line>
  )
}
