import { type ComponentProps, type ReactElement, useId, useState } from "react"
import { Button, RefusalNote } from "./parts"
import { useAction } from "./use-action"

interface FieldFormProps {
  label: string
  submitLabel: string
  input?: ComponentProps<"input">
  /** What is wrong with the value, where no refusal says so. */
  problem?: string
  onSubmit(value: string): Promise<unknown>
}

/** One field that is sent to the server, with its refusal in words. */
export function FieldForm({
  label,
  submitLabel,
  input,
  problem,
  onSubmit,
}: FieldFormProps): ReactElement {
  const id = useId()
  const action = useAction()
  const [value, setValue] = useState("")
  return (
    <form
      className="loyalty-stack"
      onSubmit={(event) => {
        event.preventDefault()
        void action.run(() => onSubmit(value.trim()))
      }}
    >
      <div className="loyalty-field">
        <label htmlFor={id}>{label}</label>
        <input
          id={id}
          className="loyalty-input"
          required
          value={value}
          aria-invalid={action.refusal !== null || problem !== undefined}
          onChange={(event) => setValue(event.target.value)}
          {...input}
        />
        <Button type="submit" off={action.busy}>
          {submitLabel}
        </Button>
      </div>
      <RefusalNote refusal={action.refusal} />
      {problem && (
        <p className="loyalty-refusal" role="alert">
          {problem}
        </p>
      )}
    </form>
  )
}
