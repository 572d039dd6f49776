import { Form } from "@medusajs/dashboard/components"
import { Input, Select, Switch, Textarea } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import {
  type Control,
  type ControllerRenderProps,
  type FieldPath,
  type FieldValues,
  useWatch,
} from "react-hook-form"
import type { Source } from "../api/sources"
import { useStoredProgram } from "../lib/stored-program"
import { useText } from "../lib/text"
import { useWords } from "../lib/words"
import { Pair } from "./field-layout"
import { ImageInput } from "./image-input"
import { MultiPicker } from "./multi-picker"
import { Subtle } from "./parts"
import { Picker } from "./picker"
import { CalendarInput, NumberInput } from "./typed-inputs"

interface Props<Values extends FieldValues> {
  name: FieldPath<Values>
  label: string
  hint?: string
  optional?: boolean
}

/**
 * Any input, with its label, its hint and its error. An input of our own needs `forwardRef`: on
 * React 18, which Medusa 2.21 has, the form could not otherwise focus it when it is refused.
 */
function Field<Values extends FieldValues, Name extends FieldPath<Values> = FieldPath<Values>>({
  name,
  label,
  hint,
  optional,
  children,
}: Props<Values> & {
  name: Name
  children: (field: ControllerRenderProps<Values, Name>) => ReactElement
}): ReactNode {
  return (
    <Form.Field<Values, Name>
      name={name}
      render={({ field }) => (
        <Form.Item>
          <Form.Label optional={optional}>{label}</Form.Label>
          <Form.Control>{children(field)}</Form.Control>
          {hint && <Form.Hint>{hint}</Form.Hint>}
          <Form.ErrorMessage />
        </Form.Item>
      )}
    />
  )
}

function TextField<Values extends FieldValues>({
  long,
  ...props
}: Props<Values> & { long?: boolean }): ReactNode {
  return (
    <Field<Values> {...props}>
      {(field) =>
        long ? <Textarea {...field} rows={2} /> : <Input {...field} autoComplete="off" />
      }
    </Field>
  )
}

function NumberField<Values extends FieldValues>(props: Props<Values>): ReactNode {
  return <Field<Values> {...props}>{(field) => <NumberInput {...field} />}</Field>
}

/** A day, as `2030-12-31`. Its hint names the program's time zone, unless no zone matters to it. */
function DateField<Values extends FieldValues>({
  anyZone,
  hint,
  ...props
}: Props<Values> & { anyZone?: boolean }): ReactNode {
  const t = useText()
  const zone = useStoredProgram().time_zone.replaceAll("_", " ")
  const hints = [hint, !anyZone && t("general.inZone", { zone })]
  return (
    <Field<Values> {...props} hint={hints.filter(Boolean).join(" ")}>
      {(field) => <CalendarInput {...field} type="date" />}
    </Field>
  )
}

function TimeField<Values extends FieldValues>(props: Props<Values>): ReactNode {
  return <Field<Values> {...props}>{(field) => <CalendarInput {...field} type="time" />}</Field>
}

function ImageField<Values extends FieldValues>(props: Props<Values>): ReactNode {
  return <Field<Values> {...props}>{(field) => <ImageInput {...field} />}</Field>
}

function SelectField<Values extends FieldValues, Value extends string>({
  name,
  label,
  hint,
  options,
  labelOf,
}: Props<Values> & { options: readonly Value[]; labelOf: (value: Value) => string }): ReactNode {
  return (
    <Form.Field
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

function SwitchField<Values extends FieldValues>({ name, label, hint }: Props<Values>): ReactNode {
  return (
    <Form.Field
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

function PickerField<Values extends FieldValues>({
  source,
  ...props
}: Props<Values> & { source: Source }): ReactNode {
  return (
    <Field<Values> {...props}>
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
function MoneyFields<Values extends FieldValues>({
  control,
  name,
  label,
  hint,
  ...props
}: Props<Values> & { control: Control<Values> }): ReactNode {
  const { t, currencySymbol } = useWords()
  const codes = Object.keys(useWatch({ control, name }))
  return (
    <div className="flex flex-col gap-y-2">
      <Pair>
        {codes.map((code) => (
          <Field<Values>
            {...props}
            key={code}
            name={`${name}.${code}` as FieldPath<Values>}
            label={t("general.inCurrency", { label, currency: code.toUpperCase() })}
          >
            {(field) => <NumberInput {...field} unit={currencySymbol(code)} />}
          </Field>
        ))}
      </Pair>
      {hint && <Subtle>{hint}</Subtle>}
    </div>
  )
}

interface Fields<Values extends FieldValues> {
  Text: typeof TextField<Values>
  Number: typeof NumberField<Values>
  Date: typeof DateField<Values>
  Time: typeof TimeField<Values>
  Image: typeof ImageField<Values>
  Switch: typeof SwitchField<Values>
  Picker: typeof PickerField<Values>
  Money: typeof MoneyFields<Values>
  Select: <Value extends string>(
    props: Parameters<typeof SelectField<Values, Value>>[0]
  ) => ReactNode
  Custom: <Name extends FieldPath<Values>>(
    props: Parameters<typeof Field<Values, Name>>[0]
  ) => ReactNode
}

/** The fields of the `Form` around them. They take only the names that its values have. */
export function fieldsOf<Values extends FieldValues>(): Fields<Values> {
  return {
    Text: TextField,
    Number: NumberField,
    Date: DateField,
    Time: TimeField,
    Image: ImageField,
    Switch: SwitchField,
    Picker: PickerField,
    Money: MoneyFields,
    Select: SelectField,
    Custom: Field,
  }
}
