import { Button, Container, Heading, Select } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useProgram } from "../../api/program"
import { useStatement } from "../../api/statement"
import { useDownload } from "../../lib/download"
import { useText } from "../../lib/text"
import { Loaded } from "../loaded"
import { Body, Subtle } from "../parts"
import { MonthsTable } from "./months-table"

export function Statement(): ReactNode {
  const t = useText()
  const download = useDownload()
  const [chosen, setChosen] = useState<string>()
  const statement = useStatement({ currency_code: chosen })
  const currency_code = chosen ?? statement.data?.statement.currency_code
  const currencies = useProgram().data?.program.rates.map((rate) => rate.currency_code) ?? []
  return (
    <Container className="divide-y p-0">
      <div className="flex flex-wrap items-center justify-between gap-4 px-6 py-4">
        <div className="min-w-0">
          <Heading level="h1">{t("nav.statement")}</Heading>
          <Subtle>{t("statement.hint")}</Subtle>
        </div>
        <div className="flex flex-wrap items-center gap-2">
          {currencies.length > 1 && (
            <Select size="small" value={currency_code ?? ""} onValueChange={setChosen}>
              <Select.Trigger aria-label={t("statement.currency")} className="w-24">
                <Select.Value />
              </Select.Trigger>
              <Select.Content>
                {currencies.map((code) => (
                  <Select.Item key={code} value={code}>
                    {code.toUpperCase()}
                  </Select.Item>
                ))}
              </Select.Content>
            </Select>
          )}
          {(["statement", "journal"] as const).map((name) => (
            <Button
              key={name}
              size="small"
              variant="secondary"
              disabled={!statement.data}
              isLoading={download.isPending && download.variables.name === name}
              onClick={() => download.mutate({ name, query: { currency_code } })}
            >
              {t(`statement.download.${name}`)}
            </Button>
          ))}
        </div>
      </div>
      <Loaded query={statement} rows={6}>
        {(data) => <MonthsTable {...data.statement} />}
      </Loaded>
      <Body>
        <Subtle>{t("statement.liabilityHint")}</Subtle>
      </Body>
    </Container>
  )
}
