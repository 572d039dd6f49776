import { Form } from "@medusajs/dashboard/components"
import { PencilSquare } from "@medusajs/icons"
import { StatusBadge, toast } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useForm } from "react-hook-form"
import { z } from "zod"
import { byKind, NOTICE_KINDS, type NotificationSettings } from "../../../core/notices"
import { useNotificationSettings, useSaveNotificationSettings } from "../../api/program"
import { useText } from "../../lib/text"
import { checkedWhen, filled } from "../../lib/values"
import { FormBody } from "../drawer-form"
import { Pair, SwitchField, TextField } from "../fields"
import { Loaded } from "../loaded"
import { Panel } from "../panel"
import { Line } from "../parts"
import { Section } from "../section"

type Values = Omit<NotificationSettings, "channels"> & { channels: string }

export function NotificationsSection(): ReactNode {
  const t = useText()
  const [editing, setEditing] = useState(false)
  const close = (): void => setEditing(false)
  const edit = { icon: <PencilSquare />, label: t("general.edit"), onClick: () => setEditing(true) }
  return (
    <Section title={t("notices.title")} actions={[[edit]]}>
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
            <Panel title={t("notices.title")} open={editing} onClose={close}>
              <NotificationsForm settings={settings} onSaved={close} />
            </Panel>
          </>
        )}
      </Loaded>
    </Section>
  )
}

function NotificationsForm({
  settings,
  onSaved,
}: {
  settings: NotificationSettings
  onSaved: () => void
}): ReactNode {
  const t = useText()
  const saveSettings = useSaveNotificationSettings()
  const form = useForm<Values>({
    defaultValues: { ...settings, channels: settings.channels.join(", ") },
    resolver: checkedWhen<Values>(() => ({
      channels: filled(t),
      kinds: z.object(byKind(() => z.looseObject({ template: filled(t) }))),
    })),
  })
  const { control } = form
  const save = async (values: Values): Promise<void> => {
    const channels = values.channels.split(/[\s,]+/).filter(Boolean)
    await saveSettings.mutateAsync({ ...values, channels })
    toast.success(t("settings.saved"))
    onSaved()
  }
  return (
    <Form {...form}>
      <FormBody form={form} save={save}>
        <SwitchField
          control={control}
          name="enabled"
          label={t("notices.enabled")}
          hint={t("notices.enabledHint")}
        />
        <TextField
          control={control}
          name="channels"
          label={t("notices.channels")}
          hint={t("notices.channelsHint")}
        />
        {NOTICE_KINDS.map((kind) => (
          <Pair key={kind}>
            <SwitchField
              control={control}
              name={`kinds.${kind}.enabled`}
              label={t(`notices.kinds.${kind}`)}
            />
            <TextField
              control={control}
              name={`kinds.${kind}.template`}
              label={t("notices.template")}
            />
          </Pair>
        ))}
      </FormBody>
    </Form>
  )
}
