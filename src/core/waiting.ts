export const WAITING_PREFIX = "lwait"

/** Whether an account's key, which stands wherever a customer's id would, waits for an address. */
export function isWaitingKey(customerId: string): boolean {
  return customerId.startsWith(`${WAITING_PREFIX}_`)
}
