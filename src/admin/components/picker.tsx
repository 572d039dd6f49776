import { Combobox } from "@medusajs/dashboard/components"
import { useComboboxData } from "@medusajs/dashboard/hooks"
import { forwardRef, type ReactNode, type Ref } from "react"
import type { Source } from "../api/sources"

interface PickerProps {
  /** For a label outside a form's field. */
  id?: string
  source: Source
  /** An id, or an empty string for none. */
  value: string
  onChange: (id: string) => void
}

/** Picks one record from a list that the server searches and pages. */
export const Picker = forwardRef(function Picker(
  { source, value, onChange, ...input }: PickerProps,
  ref: Ref<HTMLInputElement>
): ReactNode {
  const data = useComboboxData({ ...source, selectedValue: value || undefined })
  return (
    <Combobox
      {...input}
      ref={ref}
      allowClear
      value={value}
      onChange={(id) => onChange(id ?? "")}
      options={data.options}
      searchValue={data.searchValue}
      onSearchValueChange={data.onSearchValueChange}
      fetchNextPage={data.fetchNextPage}
    />
  )
})
