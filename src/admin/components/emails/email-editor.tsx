import { KeyboundForm, RouteFocusModal, useRouteModal } from "@medusajs/dashboard/components"
import { Alert, Button, Heading, Input, Select, Textarea, toast } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useForm, useWatch } from "react-hook-form"
import { placeholdersOf } from "../../../core/emails/placeholders"
import { canonicalLocale, LANGUAGES } from "../../../core/emails/wording"
import type { NotificationSettings } from "../../../core/notices"
import type { NotificationKind } from "../../../wire/offers"
import { type Draft, useSaveNotificationSettings, useSendTestEmail } from "../../api/emails"
import { submitting } from "../../lib/forms"
import { useText } from "../../lib/text"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Refusal, Subtle } from "../parts"
import { EmailPreview } from "./email-preview"
import {
  builtInTexts,
  type EmailValues,
  emailValuesOf,
  ownTextsOf,
  type Texts,
  textsIn,
} from "./email-values"
import { useLanguageName } from "./language-name"

const Field = fieldsOf<EmailValues>()

interface Props {
  kind: NotificationKind
  settings: NotificationSettings
}

export function EmailEditor({ kind, settings }: Props): ReactNode {
  const t = useText()
  const nameOf = useLanguageName()
  const { handleSuccess } = useRouteModal()
  const [saveSettings, sendTest] = [useSaveNotificationSettings(), useSendTestEmail()]
  const form = useForm<EmailValues>({ defaultValues: emailValuesOf(kind, settings) })
  const texts = useWatch({ control: form.control, name: "texts" })
  const [locale, setLocale] = useState(settings.locale)
  const builtIn = builtInTexts(locale, kind)
  const [subject, body] = [texts[locale].subject.trim(), texts[locale].body.trim()]
  const draft: Draft = {
    kind,
    locale,
    subject: subject || builtIn?.subject,
    body: body || builtIn?.body,
  }
  const isBuiltIn = subject === builtIn?.subject && body === builtIn.body

  const write = (to: string, value: Texts): void =>
    form.setValue(`texts.${to}`, value, { shouldDirty: true })
  const open = (wanted: string): void => {
    if (!texts[wanted]) {
      write(wanted, textsIn(wanted, kind, settings))
    }
    setLocale(wanted)
  }
  const save = async (values: EmailValues): Promise<void> => {
    await saveSettings
      .mutateAsync({ kinds: { [kind]: ownTextsOf(kind, values) } })
      .catch((error: Error) => {
        // The server names the field, as in "kinds.welcome.body.de: ...".
        const [, at, reason] = /^kinds\.\w+\.\w+\W+([\w-]+)\W*: (.*)/s.exec(error.message) ?? []
        if (!texts[at]) {
          throw error
        }
        setLocale(at)
        throw new Error(`${nameOf(at)}: ${reason}`)
      })
    toast.success(t("general.saved", { name: t(`notices.kinds.${kind}`) }))
    handleSuccess()
  }
  const test = (): void =>
    sendTest.mutate(draft, {
      onSuccess: ({ to }) => toast.success(t("notices.testSent", { to })),
      onError: ({ message }) => toast.error(message),
    })

  return (
    <RouteFocusModal.Form form={form}>
      <KeyboundForm
        noValidate
        onSubmit={submitting(form, save)}
        className="flex h-full flex-col overflow-hidden"
      >
        <RouteFocusModal.Header />
        <RouteFocusModal.Body className="grid flex-1 grid-cols-1 overflow-y-auto lg:grid-cols-2">
          <div className="flex flex-col gap-y-4 p-6">
            <div>
              <RouteFocusModal.Title asChild>
                <Heading>{t(`notices.kinds.${kind}`)}</Heading>
              </RouteFocusModal.Title>
              <RouteFocusModal.Description className="txt-small text-ui-fg-subtle">
                {t(`notices.when.${kind}`)}
              </RouteFocusModal.Description>
            </div>
            {settings.source === "provider" && (
              <Alert variant="warning">{t("notices.unused")}</Alert>
            )}
            <Languages locales={Object.keys(texts)} locale={locale} onOpen={open} />
            {isBuiltIn && LANGUAGES.get(locale)?.model_translated && (
              <Subtle>{t("notices.modelTranslated")}</Subtle>
            )}
            <div key={locale} className="flex flex-col gap-y-4">
              <Field.Text name={`texts.${locale}.subject`} label={t("notices.subject")} />
              <Field.Custom<`texts.${string}.body`>
                name={`texts.${locale}.body` as const}
                label={t("notices.body")}
                hint={t("notices.bodyHint")}
              >
                {(field) => <Textarea {...field} rows={9} />}
              </Field.Custom>
            </div>
            {!isBuiltIn && (subject || body || builtIn) && (
              <Button
                size="small"
                variant="secondary"
                type="button"
                onClick={() => write(locale, builtIn ?? { subject: "", body: "" })}
              >
                {t(builtIn ? "notices.restore" : "notices.removeLanguage")}
              </Button>
            )}
            <Placeholders kind={kind} />
          </div>
          <EmailPreview draft={draft} />
        </RouteFocusModal.Body>
        {form.formState.errors.root && (
          <div className="px-6 py-3">
            <Refusal error={form.formState.errors.root} />
          </div>
        )}
        <RouteFocusModal.Footer>
          <Button
            size="small"
            variant="secondary"
            type="button"
            isLoading={sendTest.isPending}
            onClick={test}
          >
            {t("notices.sendTest")}
          </Button>
          <Button size="small" type="submit" isLoading={form.formState.isSubmitting}>
            {t("general.save")}
          </Button>
        </RouteFocusModal.Footer>
      </KeyboundForm>
    </RouteFocusModal.Form>
  )
}

function Languages(props: {
  locales: string[]
  locale: string
  onOpen: (locale: string) => void
}): ReactNode {
  const t = useText()
  const nameOf = useLanguageName()
  const [typed, setTyped] = useState("")
  const added = /^[a-z]{2,3}([-_][a-z]{2,4})?$/i.test(typed) ? canonicalLocale(typed) : null
  const add = (): void => {
    props.onOpen(added ?? props.locale)
    setTyped("")
  }
  return (
    <Pair>
      <Select value={props.locale} onValueChange={(it) => it && props.onOpen(it)}>
        <Select.Trigger aria-label={t("notices.language")}>
          <Select.Value />
        </Select.Trigger>
        <Select.Content>
          {props.locales.map((it) => (
            <Select.Item key={it} value={it}>
              {nameOf(it)}
            </Select.Item>
          ))}
        </Select.Content>
      </Select>
      <div className="grid grid-cols-[1fr_auto] items-center gap-x-2">
        <Input
          aria-label={t("notices.otherLanguage")}
          placeholder={t("notices.otherLanguage")}
          value={typed}
          onChange={(event) => setTyped(event.target.value.trim())}
        />
        <Button size="small" variant="secondary" type="button" disabled={!added} onClick={add}>
          {t("notices.addLanguage")}
        </Button>
      </div>
    </Pair>
  )
}

function Placeholders({ kind }: Pick<Props, "kind">): ReactNode {
  const t = useText()
  return (
    <div className="flex flex-col gap-y-2 border-t pt-4">
      <Heading level="h2">{t("notices.placeholders")}</Heading>
      <dl className="txt-compact-small grid grid-cols-[auto_1fr] gap-x-4 gap-y-1">
        {placeholdersOf(kind).map((name) => (
          <div key={name} className="contents">
            <dt className="select-all font-mono">{`{{ ${name} }}`}</dt>
            <dd className="text-ui-fg-subtle">{t(`notices.values.${name}`)}</dd>
          </div>
        ))}
      </dl>
      <Subtle>
        {t("notices.conditions")} <code>{"{% if first_name %}…{% endif %}"}</code>
      </Subtle>
    </div>
  )
}
