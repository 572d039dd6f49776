import { KeyboundForm, RouteDrawer, useRouteModal } from "@medusajs/dashboard/components"
import { Button, Drawer, Heading, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type FieldValues, type UseFormReturn, useFormState } from "react-hook-form"
import { submitting } from "../lib/forms"
import { useText } from "../lib/text"
import { Refusal } from "./parts"

export function DrawerHeader({ title }: { title: string }): ReactNode {
  return (
    <Drawer.Header>
      <Drawer.Title asChild>
        <Heading>{title}</Heading>
      </Drawer.Title>
    </Drawer.Header>
  )
}

/** The drawer of an `@name` route. Closing it goes back to the page beneath. */
export function DrawerRoute({
  title,
  children,
}: {
  title: string
  children: ReactNode
}): ReactNode {
  return (
    <RouteDrawer>
      <DrawerHeader title={title} />
      {children}
    </RouteDrawer>
  )
}

export interface FormBodyProps<Values extends FieldValues> {
  form: UseFormReturn<Values>
  save: (values: Values) => Promise<void>
  /** For a form whose button does something other than save. */
  submit?: { label: string; disabled: boolean }
  /** What saving will do. It stays in view above the buttons. */
  summary?: ReactNode
  children: ReactNode
}

/** The fields and buttons of any drawer, with the server's refusal above the buttons. */
export function FormBody<Values extends FieldValues>({
  form,
  save,
  submit,
  summary,
  children,
}: FormBodyProps<Values>): ReactNode {
  const t = useText()
  const { errors, isSubmitting } = useFormState({ control: form.control })
  return (
    <KeyboundForm
      noValidate
      onSubmit={submitting(form, save)}
      className="flex flex-1 flex-col overflow-hidden"
    >
      <Drawer.Body className="flex flex-col gap-y-6 overflow-y-auto">{children}</Drawer.Body>
      <div className="max-h-[35%] shrink-0 overflow-y-auto border-t px-6 py-3 empty:hidden">
        {summary}
      </div>
      {errors.root && (
        <div className="px-6 py-3">
          <Refusal error={errors.root} />
        </div>
      )}
      <Drawer.Footer>
        <Drawer.Close asChild>
          <Button size="small" variant="secondary" type="button">
            {t("general.cancel")}
          </Button>
        </Drawer.Close>
        <Button size="small" type="submit" isLoading={isSubmitting} disabled={submit?.disabled}>
          {submit?.label ?? t("general.save")}
        </Button>
      </Drawer.Footer>
    </KeyboundForm>
  )
}

/** What to tell the user, and where to go if not back. */
export interface Saved {
  done: string
  to?: string
}

/** For a form in a route's drawer or modal, which closes when it has been saved. */
export function useSaveAndClose<Values>(
  save: (values: Values) => Promise<Saved>
): (values: Values) => Promise<void> {
  const { handleSuccess } = useRouteModal()
  return async (values) => {
    const { done, to } = await save(values)
    toast.success(done)
    handleSuccess(to)
  }
}

interface DrawerFormProps<Values extends FieldValues> extends Omit<FormBodyProps<Values>, "save"> {
  save: (values: Values) => Promise<Saved>
}

/** The form inside a `DrawerRoute`. It asks before unsaved changes are left behind. */
export function DrawerForm<Values extends FieldValues>({
  save,
  ...body
}: DrawerFormProps<Values>): ReactNode {
  return (
    <RouteDrawer.Form form={body.form}>
      <FormBody {...body} save={useSaveAndClose(save)} />
    </RouteDrawer.Form>
  )
}
