import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { z } from "zod"
import { LANGUAGES } from "../../../core/emails/wording"
import {
  byKind,
  EMAIL,
  NOTICE_KINDS,
  type NotificationSettings,
  SOURCES,
} from "../../../core/notices"
import type { NotificationKind } from "../../../wire/offers"
import { useSaveNotificationSettings } from "../../api/emails"
import { checkedWhen, filled } from "../../lib/checks"
import { useText } from "../../lib/text"
import { Group, Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"
import { useLanguageName } from "./language-name"

interface Values extends Pick<NotificationSettings, "enabled" | "source" | "locale"> {
  channels: string
  store_url: string
  backend_url: string
  templates: Record<NotificationKind, string>
}

const Field = fieldsOf<Values>()

const channelsIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean)

export function SendingForm({ settings }: { settings: NotificationSettings }): ReactNode {
  const t = useText()
  const nameOf = useLanguageName()
  const saveSettings = useSaveNotificationSettings()
  const address = z
    .string()
    .trim()
    .regex(/^(https?:\/\/\S+)?$/i, t("notices.badUrl"))
  const form = useForm<Values>({
    defaultValues: {
      enabled: settings.enabled,
      source: settings.source,
      locale: settings.locale,
      channels: settings.channels.join(", "),
      store_url: settings.store_url ?? "",
      backend_url: settings.backend_url ?? "",
      templates: byKind((kind) => settings.kinds[kind].template),
    },
    resolver: checkedWhen<Values>(() => ({
      channels: filled(t),
      store_url: address,
      backend_url: address,
      templates: z.object(byKind(() => filled(t))),
    })),
  })
  const [source, channels] = useWatch({ control: form.control, name: ["source", "channels"] })
  const needsTemplates = source === "provider" || channelsIn(channels).some((it) => it !== EMAIL)
  const written = NOTICE_KINDS.flatMap((kind) => Object.keys(settings.kinds[kind].body))

  const save = async ({ templates, ...values }: Values): Promise<string> => {
    await saveSettings.mutateAsync({
      ...values,
      channels: channelsIn(values.channels),
      store_url: values.store_url || null,
      backend_url: values.backend_url || null,
      kinds: byKind((kind) => ({ template: templates[kind] })),
    })
    return t("settings.saved")
  }
  return (
    <PanelForm form={form} save={save}>
      <Field.Switch name="enabled" label={t("notices.enabled")} hint={t("notices.enabledHint")} />
      <Field.Select
        name="source"
        label={t("notices.source")}
        options={SOURCES}
        labelOf={(it) => t(`notices.sources.${it}`)}
      />
      {source === "built_in" && (
        <>
          <Field.Select
            name="locale"
            label={t("notices.locale")}
            hint={t("notices.localeHint")}
            options={[...new Set([...LANGUAGES.keys(), ...written, settings.locale])]}
            labelOf={nameOf}
          />
          <Field.Text
            name="store_url"
            label={t("notices.storeUrl")}
            hint={t("notices.storeUrlHint")}
            optional
          />
          <Field.Text
            name="backend_url"
            label={t("notices.backendUrl")}
            hint={t("notices.backendUrlHint")}
            optional
          />
        </>
      )}
      <Field.Text name="channels" label={t("notices.channels")} hint={t("notices.channelsHint")} />
      {needsTemplates && (
        <Group title={t("notices.templates")}>
          <Pair>
            {NOTICE_KINDS.map((kind) => (
              <Field.Text
                key={kind}
                name={`templates.${kind}`}
                label={t(`notices.kinds.${kind}`)}
              />
            ))}
          </Pair>
        </Group>
      )}
    </PanelForm>
  )
}
