import { toast, usePrompt } from "@medusajs/ui"
import { useText } from "./text"

export interface Confirmed {
  title: string
  /** A function if it has to be looked up first. */
  description: string | (() => Promise<string>)
  confirmText: string
  /** "confirmation" for what can be undone. */
  variant?: "danger" | "confirmation"
  action: () => Promise<unknown>
  /** Shown when the action has worked. */
  done: string
}

/** Asks, acts and says how it went. */
export function useConfirmed(): (what: Confirmed) => Promise<void> {
  const prompt = usePrompt()
  const t = useText()
  return async ({ action, done, description, ...question }) => {
    try {
      const text = typeof description === "string" ? description : await description()
      if (!(await prompt({ ...question, description: text, cancelText: t("general.cancel") }))) {
        return
      }
      await action()
      toast.success(done)
    } catch (error) {
      toast.error(error instanceof Error ? error.message : String(error))
    }
  }
}
