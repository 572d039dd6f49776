import { KeyboundForm, RouteFocusModal } from "@medusajs/dashboard/components"
import { Button, ProgressTabs } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import {
  type FieldErrors,
  type FieldValues,
  type UseFormReturn,
  useFormState,
} from "react-hook-form"
import { submitting } from "../lib/forms"
import { useText } from "../lib/text"
import { type Saved, useSaveAndClose } from "./drawer-form"
import { Refusal } from "./parts"

interface Step {
  label: string
  /** Its fields. The step that names none has all the others. */
  names?: string[]
  content: ReactNode
}

interface StepsFormProps<Values extends FieldValues> {
  title: string
  form: UseFormReturn<Values>
  save: (values: Values) => Promise<Saved>
  steps: Step[]
}

/** The form inside a `RouteFocusModal`. It never goes past a step that has a refused field. */
export function StepsForm<Values extends FieldValues>({
  title,
  form,
  save,
  steps,
}: StepsFormProps<Values>): ReactNode {
  const t = useText()
  const [current, setCurrent] = useState(0)
  const { errors, isSubmitting } = useFormState({ control: form.control })
  const saveAndClose = useSaveAndClose(save)
  const last = steps.length - 1
  const details = steps.findIndex((step) => !step.names)

  const stepOf = (name: string): number => {
    const at = steps.findIndex((step) => step.names?.includes(name))
    return at < 0 ? details : at
  }
  const stopAt =
    (wanted: number) =>
    (refused: FieldErrors<Values>): void =>
      setCurrent(Math.min(wanted, ...Object.keys(refused).map(stepOf)))
  const goTo = (wanted: number): void => {
    if (wanted <= Math.max(current, details)) {
      setCurrent(wanted)
    } else {
      void form.handleSubmit(() => setCurrent(wanted), stopAt(wanted))()
    }
  }
  const finish = submitting(form, saveAndClose, stopAt(last))

  return (
    <RouteFocusModal.Form form={form}>
      <KeyboundForm
        noValidate
        onSubmit={() => (current === last ? void finish() : goTo(current + 1))}
        className="flex h-full flex-col overflow-hidden"
      >
        <ProgressTabs
          value={String(current)}
          onValueChange={(at) => goTo(Number(at))}
          activationMode="manual"
          className="flex flex-1 flex-col overflow-hidden"
        >
          <RouteFocusModal.Header>
            <div className="-my-2 w-full min-w-0 border-l">
              <ProgressTabs.List aria-label={title} className="flex w-full overflow-x-auto">
                {steps.map(({ label }, at) => (
                  <ProgressTabs.Trigger
                    key={label}
                    value={String(at)}
                    status={
                      at < current ? "completed" : at > current ? "not-started" : "in-progress"
                    }
                  >
                    {label}
                  </ProgressTabs.Trigger>
                ))}
              </ProgressTabs.List>
            </div>
          </RouteFocusModal.Header>
          <RouteFocusModal.Body key={current} className="overflow-y-auto">
            <ProgressTabs.Content
              value={String(current)}
              className="mx-auto flex w-full max-w-[720px] flex-col gap-y-6 px-6 py-12 [&>.border-t:first-child]:border-t-0 [&>.border-t:first-child]:pt-0"
            >
              {steps[current].content}
            </ProgressTabs.Content>
          </RouteFocusModal.Body>
        </ProgressTabs>
        {errors.root && (
          <div className="px-6 py-3">
            <Refusal error={errors.root} />
          </div>
        )}
        <RouteFocusModal.Footer>
          <RouteFocusModal.Close asChild>
            <Button size="small" variant="secondary" type="button">
              {t("general.cancel")}
            </Button>
          </RouteFocusModal.Close>
          <Button
            size="small"
            type="submit"
            isLoading={isSubmitting && current === last}
            // The second half of a double click on Continue must not save.
            onClick={(event) => event.detail > 1 && current === last && event.preventDefault()}
          >
            {t(current === last ? "general.save" : "general.continue")}
          </Button>
        </RouteFocusModal.Footer>
      </KeyboundForm>
    </RouteFocusModal.Form>
  )
}
