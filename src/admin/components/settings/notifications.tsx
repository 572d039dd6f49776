import { StatusBadge } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { z } from "zod"
import { byKind, NOTICE_KINDS, type NotificationSettings } from "../../../core/notices"
import { useNotificationSettings, useSaveNotificationSettings } from "../../api/program"
import { checkedWhen, filled } from "../../lib/checks"
import { useText } from "../../lib/text"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Loaded } from "../loaded"
import { Panel, PanelForm, usePanel } from "../panel"
import { Line } from "../parts"
import { Section } from "../section"

type Values = Omit<NotificationSettings, "channels"> & { channels: string }

const Field = fieldsOf<Values>()

export function NotificationsSection(): ReactNode {
  const t = useText()
  const panel = usePanel(t("notices.title"))
  return (
    <Section title={t("notices.title")} actions={[[{ ...panel.opener, label: t("general.edit") }]]}>
      <Loaded query={useNotificationSettings()}>
        {({ notification_settings: settings }) => (
          <>
            {NOTICE_KINDS.map((kind) => {
              const isOn = settings.enabled && settings.kinds[kind].enabled
              return (
                <Line key={kind} title={t(`notices.kinds.${kind}`)}>
                  <StatusBadge color={isOn ? "green" : "grey"}>
                    {t(isOn ? "general.on" : "general.off")}
                  </StatusBadge>
                </Line>
              )
            })}
            <Panel state={panel}>
              <NotificationsForm settings={settings} />
            </Panel>
          </>
        )}
      </Loaded>
    </Section>
  )
}

function NotificationsForm({ settings }: { settings: NotificationSettings }): ReactNode {
  const t = useText()
  const saveSettings = useSaveNotificationSettings()
  const form = useForm<Values>({
    defaultValues: { ...settings, channels: settings.channels.join(", ") },
    resolver: checkedWhen<Values>(() => ({
      channels: filled(t),
      kinds: z.object(byKind(() => z.looseObject({ template: filled(t) }))),
    })),
  })
  const save = async (values: Values): Promise<string> => {
    const channels = values.channels.split(/[\s,]+/).filter(Boolean)
    await saveSettings.mutateAsync({ ...values, channels })
    return t("settings.saved")
  }
  return (
    <PanelForm form={form} save={save}>
      <Field.Switch name="enabled" label={t("notices.enabled")} hint={t("notices.enabledHint")} />
      <Field.Text name="channels" label={t("notices.channels")} hint={t("notices.channelsHint")} />
      {NOTICE_KINDS.map((kind) => (
        <Pair key={kind}>
          <Field.Switch name={`kinds.${kind}.enabled`} label={t(`notices.kinds.${kind}`)} />
          <Field.Text name={`kinds.${kind}.template`} label={t("notices.template")} />
        </Pair>
      ))}
    </PanelForm>
  )
}
