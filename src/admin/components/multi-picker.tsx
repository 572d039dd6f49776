import { Combobox } from "@medusajs/dashboard/components"
import { useComboboxData } from "@medusajs/dashboard/hooks"
import { XMarkMini } from "@medusajs/icons"
import { Badge } from "@medusajs/ui"
import { useQuery } from "@tanstack/react-query"
import { forwardRef, type ReactNode, type Ref } from "react"
import type { Source } from "../api/sources"
import { useText } from "../lib/text"

const IDS_PER_REQUEST = 50

/** The names of these records. One that is still loading goes by its id. */
function useNames(source: Source, ids: string[]): (id: string) => string {
  const t = useText()
  const { data, isPlaceholderData } = useQuery({
    queryKey: [...source.queryKey, "names", ids],
    queryFn: async () => {
      const names = new Map<string, string>()
      for (let from = 0; from < ids.length; from += IDS_PER_REQUEST) {
        const id = ids.slice(from, from + IDS_PER_REQUEST)
        const { options } = await source.queryFn({ id, limit: IDS_PER_REQUEST })
        options.forEach(({ value, label }) => names.set(value, label))
      }
      return names
    },
    placeholderData: (earlier) => earlier,
  })
  return (id) => data?.get(id) ?? (data && !isPlaceholderData ? t("general.gone") : id)
}

export function Names({ source, ids }: { source: Source; ids: string[] }): ReactNode {
  return ids.map(useNames(source, ids)).join(", ")
}

interface MultiPickerProps {
  source: Source
  value: string[]
  onChange: (ids: string[]) => void
}

/** Picks any number of records, and lists them below. */
export const MultiPicker = forwardRef(function MultiPicker(
  { source, value, onChange, ...input }: MultiPickerProps,
  ref: Ref<HTMLInputElement>
): ReactNode {
  const t = useText()
  const data = useComboboxData(source)
  const nameOf = useNames(source, value)
  return (
    <div className="flex flex-col gap-y-2">
      <Combobox<string>
        {...input}
        ref={ref}
        value=""
        onChange={(id) => id && onChange([...value, id])}
        options={data.options.filter((option) => !value.includes(option.value))}
        searchValue={data.searchValue}
        onSearchValueChange={data.onSearchValueChange}
        fetchNextPage={data.fetchNextPage}
      />
      <div className="flex flex-wrap gap-1 empty:hidden">
        {value.map((id) => (
          <Badge key={id} size="xsmall" className="max-w-full gap-x-1">
            <span className="truncate">{nameOf(id)}</span>
            <button
              type="button"
              aria-label={t("general.removeNamed", { name: nameOf(id) })}
              onClick={() => onChange(value.filter((it) => it !== id))}
            >
              <XMarkMini />
            </button>
          </Badge>
        ))}
      </div>
    </div>
  )
})
