import { toast, usePrompt } from "@medusajs/ui"
import { useText } from "./text"

interface Confirmed {
  title: string
  description: string
  confirmText: string
  action: () => Promise<unknown>
  /** Shown when the action has worked. */
  done: string
}

/** Asks, acts and says how it went. */
export function useConfirmed(): (what: Confirmed) => Promise<void> {
  const prompt = usePrompt()
  const t = useText()
  return async ({ action, done, ...question }) => {
    if (!(await prompt({ ...question, cancelText: t("general.cancel") }))) {
      return
    }
    try {
      await action()
      toast.success(done)
    } catch (error) {
      toast.error(error instanceof Error ? error.message : String(error))
    }
  }
}
