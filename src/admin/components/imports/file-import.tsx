import { Form } from "@medusajs/dashboard/components"
import { Button } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useForm, useWatch } from "react-hook-form"
import { useNavigate } from "react-router-dom"
import type { Mapping } from "../../../core/imports/columns"
import { type Upload, useFileCheck, useFilePreview, useUpload } from "../../api/imports"
import { checkedWhen, dayOrEmpty } from "../../lib/checks"
import { useDebounced } from "../../lib/debounce"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Body, Refusal, Subtle } from "../parts"
import { Section } from "../section"
import { FileColumns } from "./file-columns"
import {
  AskedOptions,
  FileOptions,
  type FileValues,
  optionsOf,
  USUAL_OPTIONS,
} from "./file-options"
import { useImportMessage } from "./import-messages"
import { ImportResult } from "./import-result"

const Field = fieldsOf<FileValues>()

/** A file is imported only after a dry run of that very file, with those very options. */
export function FileImport(): ReactNode {
  const { t, number } = useWords()
  const inWords = useImportMessage()
  const navigate = useNavigate()
  const [chosen, setChosen] = useState<{ file: File; at: number }>()
  const [mapping, setMapping] = useState<Mapping>({})
  const form = useForm<FileValues>({
    defaultValues: USUAL_OPTIONS,
    mode: "onTouched",
    resolver: checkedWhen<FileValues>(() => ({ tier_expires_at: dayOrEmpty(t) })),
  })
  const values = { ...USUAL_OPTIONS, ...useWatch({ control: form.control }) }
  const typed = JSON.stringify({ ...optionsOf(values), ...mapping })
  const settled = useDebounced(typed)
  const options: Upload["options"] = JSON.parse(settled)
  const isCurrent = settled === typed
  const { header, delimiter, sheet } = optionsOf(values)
  const layout = { header, delimiter, sheet, encoding: options.encoding }
  const preview = useFilePreview(chosen, layout).data?.preview
  const check = useFileCheck(isCurrent ? chosen : undefined, options)
  const send = useUpload()
  const forecast = check.data?.import
  const refusal = (check.error ?? send.error)?.message
  const count = forecast ? forecast.applied + forecast.waiting : 0

  const choose = (file: File | undefined): void => {
    // Answers about one file's columns and rows say nothing about the next.
    const { mode, wait, skip_paid, guests, notify, reason, batch, tier_expires_at } = values
    form.reset({
      ...USUAL_OPTIONS,
      mode,
      wait,
      skip_paid,
      guests,
      notify,
      reason,
      batch,
      tier_expires_at,
    })
    setMapping({})
    send.reset()
    setChosen(file && { file, at: Date.now() })
  }
  const startImport = (file: File): void =>
    send.mutate(
      { file, options },
      { onSuccess: (sent) => void navigate(`/loyalty/import/${sent.import.id}`) }
    )

  return (
    <Section title={t("import.title")} level="h1">
      <Form {...form}>
        <Body>
          <Subtle>{t("import.hint")}</Subtle>
          <input
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,text/csv"
            aria-label={t("import.file")}
            className="txt-compact-small cursor-pointer rounded-lg border border-dashed border-ui-border-strong bg-ui-bg-component p-4 text-ui-fg-subtle file:mr-3 file:cursor-pointer file:rounded-md file:border file:border-solid file:border-ui-border-strong file:bg-ui-bg-base file:px-2 file:py-1 file:text-ui-fg-base"
            // A browser reports no change when a corrected file is chosen under its old name.
            onClick={({ currentTarget }) => {
              currentTarget.value = ""
              setChosen(undefined)
            }}
            onChange={({ target }) => choose(target.files?.[0])}
          />
          <Field.Select
            name="mode"
            label={t("import.mode")}
            options={["add", "set"] as const}
            labelOf={(it) => t(`import.modes.${it}`)}
          />
          <Field.Switch name="wait" label={t("import.wait")} hint={t("import.waitHint")} />
          <FileOptions />
        </Body>
        {preview && (
          <FileColumns
            preview={preview}
            mapping={mapping}
            asksForPoints={!!refusal?.includes("points_column")}
            onChange={setMapping}
          />
        )}
        <div className="flex flex-col gap-y-4 px-6 py-4 empty:hidden">
          {refusal && <Refusal error={{ message: inWords(refusal) }} />}
          {chosen && (
            <AskedOptions
              messages={[refusal ?? "", ...(forecast?.warnings ?? [])]}
              values={values}
              sheets={preview?.sheets ?? []}
            />
          )}
        </div>
      </Form>
      {forecast && <ImportResult result={forecast} />}
      {chosen && (
        <Body>
          <div className="flex items-center justify-between gap-x-4">
            <Subtle>{t("import.nothingYet")}</Subtle>
            {forecast ? (
              <Button
                size="small"
                disabled={count + forecast.skipped === 0}
                isLoading={send.isPending}
                onClick={() => startImport(chosen.file)}
              >
                {count === 0 && forecast.skipped > 0
                  ? t("import.runWithoutPoints")
                  : t("import.run", { count, value: number(count) })}
              </Button>
            ) : (
              <Button
                size="small"
                variant="secondary"
                isLoading={check.isFetching || !isCurrent}
                onClick={() => void check.refetch()}
              >
                {t("import.check")}
              </Button>
            )}
          </div>
        </Body>
      )}
    </Section>
  )
}
