import { Form } from "@medusajs/dashboard/components"
import { PencilSquare } from "@medusajs/icons"
import { Drawer, toast } from "@medusajs/ui"
import { createContext, type ReactNode, useContext, useState } from "react"
import type { FieldValues } from "react-hook-form"
import { DrawerHeader, FormBody, type FormBodyProps } from "./drawer-form"

export interface PanelState {
  title: string
  isOpen: boolean
  close: () => void
  /** For a menu or a button. */
  opener: { icon: ReactNode; label: string; onClick: () => void }
}

const Close = createContext((): void => undefined)

export function usePanel(title: string, icon: ReactNode = <PencilSquare />): PanelState {
  const [isOpen, setOpen] = useState(false)
  const opener = { icon, label: title, onClick: () => setOpen(true) }
  return { title, isOpen, close: () => setOpen(false), opener }
}

/** A drawer that has no route of its own, as in a widget. Its form starts afresh at each opening. */
export function Panel({ state, children }: { state: PanelState; children: ReactNode }): ReactNode {
  return (
    <Drawer open={state.isOpen} onOpenChange={state.close}>
      <Drawer.Content aria-describedby={undefined}>
        <DrawerHeader title={state.title} />
        <Close.Provider value={state.close}>{children}</Close.Provider>
      </Drawer.Content>
    </Drawer>
  )
}

interface PanelFormProps<Values extends FieldValues> extends Omit<FormBodyProps<Values>, "save"> {
  /** Answers what to tell the user, or null if they thought better of it. */
  save: (values: Values) => Promise<string | null>
}

/** The form inside a `Panel`, which closes when it has been saved. */
export function PanelForm<Values extends FieldValues>({
  form,
  save,
  submit,
  summary,
  children,
}: PanelFormProps<Values>): ReactNode {
  const close = useContext(Close)
  const saveAndClose = async (values: Values): Promise<void> => {
    const done = await save(values)
    if (done !== null) {
      toast.success(done)
      close()
    }
  }
  return (
    <Form {...form}>
      <FormBody form={form} save={saveAndClose} submit={submit} summary={summary}>
        {children}
      </FormBody>
    </Form>
  )
}
