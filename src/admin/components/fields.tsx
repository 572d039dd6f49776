import { Form } from "@medusajs/dashboard/components"
import { DatePicker, Heading, Input, Select, Switch, Text, Textarea } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, type FieldPath, type FieldValues, useWatch } from "react-hook-form"
import type { Source } from "../api/sources"
import { useText } from "../lib/text"
import { Field } from "./field"
import { MoneyInput } from "./money-input"
import { MultiPicker } from "./multi-picker"
import { Picker } from "./picker"

interface Props<Values extends FieldValues> {
  control: Control<Values>
  name: FieldPath<Values>
  label: string
  hint?: string
  optional?: boolean
}

export function TextField<Values extends FieldValues>({
  long,
  ...props
}: Props<Values> & { long?: boolean }): ReactNode {
  return (
    <Field {...props}>
      {(field) =>
        long ? <Textarea {...field} rows={2} /> : <Input {...field} autoComplete="off" />
      }
    </Field>
  )
}

export function NumberField<Values extends FieldValues>(props: Props<Values>): ReactNode {
  return <Field {...props}>{(field) => <Input {...field} type="number" step="any" />}</Field>
}

export function DateField<Values extends FieldValues>({
  withTime,
  ...props
}: Props<Values> & { withTime?: boolean }): ReactNode {
  return (
    <Field {...props}>
      {({ value, onChange }) => (
        <DatePicker
          modal
          aria-label={props.label}
          granularity={withTime ? "minute" : "day"}
          value={value}
          onChange={onChange}
        />
      )}
    </Field>
  )
}

export function SelectField<Values extends FieldValues, Value extends string>({
  control,
  name,
  label,
  hint,
  options,
  labelOf,
}: Props<Values> & { options: readonly Value[]; labelOf: (value: Value) => string }): ReactNode {
  return (
    <Form.Field
      control={control}
      name={name}
      render={({ field }) => (
        <Form.Item>
          <Form.Label>{label}</Form.Label>
          <Select value={field.value} onValueChange={field.onChange}>
            <Form.Control>
              <Select.Trigger ref={field.ref}>
                <Select.Value />
              </Select.Trigger>
            </Form.Control>
            <Select.Content>
              {options.map((value) => (
                <Select.Item key={value} value={value}>
                  {labelOf(value)}
                </Select.Item>
              ))}
            </Select.Content>
          </Select>
          {hint && <Form.Hint>{hint}</Form.Hint>}
          <Form.ErrorMessage />
        </Form.Item>
      )}
    />
  )
}

export function SwitchField<Values extends FieldValues>({
  control,
  name,
  label,
  hint,
}: Props<Values>): ReactNode {
  return (
    <Form.Field
      control={control}
      name={name}
      render={({ field }) => (
        <Form.Item>
          <div className="flex items-start gap-x-3">
            <Form.Control>
              <Switch className="shrink-0" checked={field.value} onCheckedChange={field.onChange} />
            </Form.Control>
            <div>
              <Form.Label>{label}</Form.Label>
              {hint && <Form.Hint>{hint}</Form.Hint>}
            </div>
          </div>
        </Form.Item>
      )}
    />
  )
}

export function PickerField<Values extends FieldValues>({
  source,
  ...props
}: Props<Values> & { source: Source }): ReactNode {
  return (
    <Field {...props}>
      {(field) =>
        Array.isArray(field.value) ? (
          <MultiPicker {...field} source={source} />
        ) : (
          <Picker {...field} source={source} />
        )
      }
    </Field>
  )
}

/** An amount for each currency that the field's value has. */
export function MoneyFields<Values extends FieldValues>({
  name,
  label,
  hint,
  ...props
}: Props<Values>): ReactNode {
  const t = useText()
  const codes = Object.keys(useWatch({ control: props.control, name }))
  return (
    <div className="flex flex-col gap-y-2">
      <Pair>
        {codes.map((code) => (
          <Field
            {...props}
            key={code}
            name={`${name}.${code}` as FieldPath<Values>}
            label={t("general.inCurrency", { label, currency: code.toUpperCase() })}
          >
            {(field) => <MoneyInput {...field} currencyCode={code} />}
          </Field>
        ))}
      </Pair>
      {hint && <Subtle>{hint}</Subtle>}
    </div>
  )
}

export function Pair({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">{children}</div>
}

/** Some fields of a drawer, under a line and a heading. */
export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-y-4 border-t pt-6">
      <Heading level="h2">{title}</Heading>
      {children}
    </div>
  )
}

export function Subtle({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="small" className="break-words text-ui-fg-subtle">
      {children}
    </Text>
  )
}
