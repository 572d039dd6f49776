import { Combobox } from "@medusajs/dashboard/components"
import { useComboboxData } from "@medusajs/dashboard/hooks"
import type { QueryKey } from "@tanstack/react-query"
import type { ReactNode } from "react"
import type { ListQuery } from "../lib/sdk"

interface Paged {
  count: number
  offset: number
  limit: number
}

export interface PickerSource<Answer extends Paged> {
  queryKey: QueryKey
  queryFn: (query: ListQuery & { id?: string }) => Promise<Answer>
  getOptions: (answer: Answer) => { value: string; label: string; disabled?: boolean }[]
}

interface PickerProps<Answer extends Paged> {
  source: PickerSource<Answer>
  /** An id, or an empty string for none. */
  value: string
  onChange: (id: string) => void
}

/** Picks one record from a list that the server searches and pages. */
export function Picker<Answer extends Paged>({
  source,
  value,
  onChange,
  ...input
}: PickerProps<Answer>): ReactNode {
  const data = useComboboxData({ ...source, selectedValue: value || undefined })
  return (
    <Combobox
      {...input}
      allowClear
      value={value}
      onChange={(id) => onChange(id ?? "")}
      options={data.options}
      searchValue={data.searchValue}
      onSearchValueChange={data.onSearchValueChange}
      fetchNextPage={data.fetchNextPage}
    />
  )
}
