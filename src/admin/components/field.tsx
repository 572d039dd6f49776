import { Form } from "@medusajs/dashboard/components"
import type { ReactElement, ReactNode } from "react"
import type { Control, ControllerRenderProps, FieldPath, FieldValues } from "react-hook-form"

interface FieldProps<Values extends FieldValues, Name extends FieldPath<Values>> {
  control: Control<Values>
  name: Name
  label: string
  hint?: string
  optional?: boolean
  children: (field: ControllerRenderProps<Values, Name>) => ReactElement
}

/** An input with its label, its hint and its error. */
export function Field<Values extends FieldValues, Name extends FieldPath<Values>>({
  control,
  name,
  label,
  hint,
  optional,
  children,
}: FieldProps<Values, Name>): ReactNode {
  return (
    <Form.Field
      control={control}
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
