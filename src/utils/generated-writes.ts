import { MedusaError, pluralize } from "@medusajs/framework/utils"

const WRITES = ["create", "update", "delete", "softDelete", "restore"]

/**
 * `MedusaService` generates write methods for every model. They would go past the locks, the checks
 * and the events, so each refuses and names the workflows that write its model.
 */
export function refuseGeneratedWrites<Models extends object>(
  service: object,
  workflows: Record<keyof Models, string>
): void {
  for (const [model, instead] of Object.entries<string>(workflows)) {
    for (const method of WRITES.map((write) => `${write}${pluralize(model)}`)) {
      const message =
        `${method} would go past the loyalty plugin's locks and checks. ` +
        `Use ${instead} from "medusa-plugin-loyalty/workflows".`
      Object.assign(service, {
        [method]: () => Promise.reject(new MedusaError(MedusaError.Types.NOT_ALLOWED, message)),
      })
    }
  }
}
