import { ExclamationCircle } from "@medusajs/icons"
import { Button, Skeleton, Text } from "@medusajs/ui"
import type { UseQueryResult } from "@tanstack/react-query"
import type { ReactNode } from "react"
import { useText } from "../lib/text"

interface LoadedProps<T> {
  query: UseQueryResult<T>
  /** The height of the skeleton. */
  rows?: number
  children: (data: T) => ReactNode
}

/** Shows a skeleton, then the data or the server's reason for not giving it. */
export function Loaded<T>({ query, rows = 3, children }: LoadedProps<T>): ReactNode {
  if (query.data !== undefined) {
    return children(query.data)
  }
  return query.error ? <LoadError query={query} /> : <Loading rows={rows} />
}

function Loading({ rows }: { rows: number }): ReactNode {
  const t = useText()
  return (
    <div role="status" aria-label={t("general.loading")} className="flex flex-col gap-y-4 p-6">
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} className="h-5 w-full" />
      ))}
    </div>
  )
}

export function LoadError({ query }: { query: UseQueryResult }): ReactNode {
  const t = useText()
  return (
    <div role="alert" className="flex flex-col items-center gap-y-2 px-6 py-8 text-center">
      <ExclamationCircle className="text-ui-fg-subtle" />
      <Text size="small" leading="compact" weight="plus">
        {t("general.loadFailed")}
      </Text>
      <Text size="small" className="text-ui-fg-subtle">
        {query.error?.message}
      </Text>
      <Button size="small" variant="secondary" onClick={() => void query.refetch()}>
        {t("general.retry")}
      </Button>
    </div>
  )
}
