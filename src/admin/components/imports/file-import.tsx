import { Form } from "@medusajs/dashboard/components"
import { Button } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useForm, useWatch } from "react-hook-form"
import { useNavigate } from "react-router-dom"
import { useUpload } from "../../api/imports"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Body, Refusal, Subtle } from "../parts"
import { Section } from "../section"
import { FileOptions, type FileValues, optionsOf, USUAL_OPTIONS, withLabels } from "./file-options"
import { ImportResult } from "./import-result"

const Field = fieldsOf<FileValues>()

/** A file is imported only after a dry run of that very file, with those very options. */
export function FileImport(): ReactNode {
  const { t, number } = useWords()
  const navigate = useNavigate()
  const [file, setFile] = useState<File>()
  const form = useForm<FileValues>({ defaultValues: USUAL_OPTIONS })
  const options = optionsOf({ ...USUAL_OPTIONS, ...useWatch({ control: form.control }) })
  const dryOptions = { ...options, dry_run: true }
  const check = useUpload()
  const send = useUpload()
  const isChecked =
    check.variables?.file === file &&
    JSON.stringify(check.variables?.options) === JSON.stringify(dryOptions)
  const forecast = isChecked ? check.data?.import : undefined
  const error = check.error ?? send.error

  const startCheck = (file: File): void => {
    send.reset()
    check.mutate({ file, options: dryOptions })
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
            accept=".csv,.tsv,.txt,text/csv"
            aria-label={t("import.file")}
            className="txt-compact-small cursor-pointer rounded-lg border border-dashed border-ui-border-strong bg-ui-bg-component p-4 text-ui-fg-subtle file:mr-3 file:cursor-pointer file:rounded-md file:border file:border-solid file:border-ui-border-strong file:bg-ui-bg-base file:px-2 file:py-1 file:text-ui-fg-base"
            // A browser reports no change when a corrected file is chosen under its old name.
            onClick={({ currentTarget }) => {
              currentTarget.value = ""
              setFile(undefined)
            }}
            onChange={({ target }) => {
              const chosen = target.files?.[0]
              setFile(chosen)
              if (chosen) startCheck(chosen)
            }}
          />
          <Field.Select
            name="mode"
            label={t("import.mode")}
            options={["add", "set"] as const}
            labelOf={(it) => t(`import.modes.${it}`)}
          />
          <FileOptions />
        </Body>
      </Form>
      {forecast && <ImportResult result={forecast} />}
      {file && (
        <Body>
          {isChecked && error && <Refusal error={{ message: withLabels(error.message, t) }} />}
          <div className="flex items-center justify-between gap-x-4">
            <Subtle>{t("import.nothingYet")}</Subtle>
            {forecast ? (
              <Button
                size="small"
                disabled={forecast.applied === 0}
                isLoading={send.isPending}
                onClick={() => startImport(file)}
              >
                {t("import.run", { count: forecast.applied, value: number(forecast.applied) })}
              </Button>
            ) : (
              <Button size="small" isLoading={check.isPending} onClick={() => startCheck(file)}>
                {t("import.check")}
              </Button>
            )}
          </div>
        </Body>
      )}
    </Section>
  )
}
