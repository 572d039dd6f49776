import { Button, Text } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { type Draft, useEmailPreview } from "../../api/emails"
import { useDebounced } from "../../lib/debounce"
import { useText } from "../../lib/text"
import { Refusal } from "../parts"

/** The email as the server would send it, a moment after each change. */
export function EmailPreview({ draft }: { draft: Draft }): ReactNode {
  const t = useText()
  const [isPlain, setPlain] = useState(false)
  const { data, error } = useEmailPreview(JSON.parse(useDebounced(JSON.stringify(draft))))
  return (
    <section
      aria-label={t("notices.preview")}
      className="flex min-h-[480px] flex-col gap-y-3 bg-ui-bg-subtle p-6"
    >
      <div className="flex items-center justify-between gap-x-4">
        <Text size="small" weight="plus" className="min-w-0 break-words">
          {data?.subject ?? t("notices.preview")}
        </Text>
        <Button
          size="small"
          variant="secondary"
          type="button"
          className="shrink-0"
          onClick={() => setPlain(!isPlain)}
        >
          {t(isPlain ? "notices.showHtml" : "notices.showText")}
        </Button>
      </div>
      <Refusal error={error && { message: error.message.replace(/^\w+: /, "") }} />
      {data &&
        (isPlain ? (
          <pre className="txt-small flex-1 whitespace-pre-wrap break-words rounded-lg border bg-ui-bg-base p-4">
            {data.text}
          </pre>
        ) : (
          <iframe
            title={t("notices.preview")}
            sandbox=""
            srcDoc={data.html}
            className="w-full flex-1 rounded-lg border"
          />
        ))}
    </section>
  )
}
