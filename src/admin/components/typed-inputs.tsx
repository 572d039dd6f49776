import { Input } from "@medusajs/ui"
import {
  type ComponentProps,
  forwardRef,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
  useState,
} from "react"
import { readTypedNumber, unmistakable } from "../../core/typed/numbers"
import { useFormat } from "../lib/format"
import { UNREAD } from "../lib/values"

interface TypedProps {
  /** What was read, or `UNREAD` and what was typed. Empty is no value. */
  value: string
  onChange: (value: string) => void
  onBlur: () => void
}

export function valueOf(typed: string): string {
  if (typed.trim() === "") {
    return ""
  }
  const read = readTypedNumber(typed)
  return "number" in read ? read.number : UNREAD + typed
}

type NumberProps = TypedProps &
  Pick<ComponentProps<"input">, "autoFocus" | "className" | "onKeyDown"> & { unit?: string }

/** Keeps what is typed as it is. The form gets the number with a point for its decimals. */
export const NumberInput = forwardRef(function NumberInput(
  { value, onChange, unit, ...input }: NumberProps,
  ref: Ref<HTMLInputElement>
): ReactNode {
  const { locale } = useFormat()
  const [typed, setTyped] = useState("")
  const mark = (0.5).toLocaleString(locale).includes(",") ? "," : "."
  const given = value.startsWith(UNREAD)
    ? value.slice(UNREAD.length)
    : unmistakable(value).replace(".", mark)
  return (
    <div className="relative">
      <Input
        {...input}
        ref={ref}
        inputMode="decimal"
        autoComplete="off"
        value={valueOf(typed) === value ? typed : given}
        onChange={({ target }) => {
          setTyped(target.value)
          onChange(valueOf(target.value))
        }}
      />
      {unit && (
        <span className="txt-compact-small pointer-events-none absolute inset-y-0 right-3 flex items-center text-ui-fg-muted">
          {unit}
        </span>
      )}
    </div>
  )
})

/** The browser's own field for a day or a time. Medusa's `DatePicker` calls a half-typed date none. */
export const CalendarInput = forwardRef(function CalendarInput(
  { value, onChange, onBlur, type, ...input }: TypedProps & { type: "date" | "time" },
  ref: Ref<HTMLInputElement>
): ReactNode {
  // Typing half a date into an empty field fires no change, nor does wiping it again.
  const notice = ({ currentTarget }: SyntheticEvent<HTMLInputElement>): void => {
    if (currentTarget.validity.badInput !== (value === UNREAD)) {
      onChange(currentTarget.validity.badInput ? UNREAD : currentTarget.value)
    }
  }
  return (
    <Input
      {...input}
      ref={ref}
      type={type}
      max={type === "date" ? "9999-12-31" : undefined}
      className="dark:[color-scheme:dark]"
      value={/^\d/.test(value) ? value : ""}
      onChange={({ target }) => onChange(target.validity.badInput ? UNREAD : target.value)}
      onKeyUp={notice}
      onBlur={(event) => {
        notice(event)
        onBlur()
      }}
    />
  )
})
