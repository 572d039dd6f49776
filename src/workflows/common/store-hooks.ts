import type { MedusaContainer } from "@medusajs/framework/types"
import { createHook, type Hook, when } from "@medusajs/framework/workflows-sdk"

/** By workflow id: the hooks that the store has a handler on. */
const handled = new Map<string, Set<string>>()

/** Notes each handler that the store registers, so that work for unhandled hooks can be skipped. */
export function watchHooks(
  workflow: { hooks: object; getName(): string },
  onHandler?: () => void
): void {
  const hooks = workflow.hooks as Record<string, (...handlers: unknown[]) => void>
  const names = new Set<string>()
  handled.set(workflow.getName(), names)

  for (const [name, register] of Object.entries(hooks)) {
    hooks[name] = (...handlers) => {
      register(...handlers)
      names.add(name)
      onHandler?.()
    }
  }
}

/** Whether a handler of the store's could fail this workflow after it has written. */
export function hasLaterHandler(workflowId: string): boolean {
  return [...(handled.get(workflowId) ?? [])].some((name) => name !== "validate")
}

/** A hook that is skipped unless the condition holds. */
export function createHookWhen<Name extends string, Input, Facts extends object>(
  name: Name,
  input: Input,
  facts: Facts,
  condition: (facts: Facts, container: MedusaContainer) => boolean | Promise<boolean>
): Hook<Name, Input, unknown> {
  let hook: Hook<Name, Input, unknown> | undefined
  // Medusa awaits a condition, although its type says otherwise.
  when(name, facts, (it, { container }) => condition(it as Facts, container) as boolean).then(
    () => {
      hook = createHook(name, input)
    }
  )
  return hook as Hook<Name, Input, unknown>
}

/**
 * The `validate` hook of an idempotent workflow. A repeated request must get the first response, so
 * the hook is skipped for it.
 */
export function createValidateOnceHook<Input extends object>(
  workflowId: string,
  input: Input,
  isDone: (input: Input, container: MedusaContainer) => Promise<boolean>
): Hook<"validate", { input: Input }, unknown> {
  return createHookWhen(
    "validate",
    { input },
    input,
    async (it, container) =>
      !!handled.get(workflowId)?.has("validate") && !(await isDone(it, container))
  )
}
