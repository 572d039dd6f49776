import { toast } from "@medusajs/ui"
import { useMutation, type UseMutationResult } from "@tanstack/react-query"
import { get, sdk } from "./sdk"

const KEEP_MS = 60_000

type Export = {
  name: "accounts" | "entries" | "statement" | "journal" | "import-problems" | "insights"
  query?: object
}

/** Saves an export. A plain link would not do, since a dashboard may sign in with a token. */
export function useDownload(): UseMutationResult<void, Error, Export> {
  return useMutation({
    mutationFn: async ({ name, query }) => {
      const response = await sdk.client.fetch<Response>(`/admin/loyalty/exports/${name}`, {
        query,
        headers: { accept: "text/csv" },
      })
      saveFile(await response.blob(), `loyalty-${name}.csv`)
    },
    onError: (error) => toast.error(error.message),
  })
}

/** Saves all that is stored about a customer, by their id. */
export function useDataDownload(): UseMutationResult<void, Error, string> {
  return useMutation({
    mutationFn: async (customerId) => {
      const { data } = await get<{ data: object }>(`/admin/loyalty/accounts/${customerId}/data`)
      const file = new Blob([JSON.stringify(data, null, 2)], { type: "application/json" })
      saveFile(file, `loyalty-data-${customerId}.json`)
    },
    onError: (error) => toast.error(error.message),
  })
}

function saveFile(file: Blob, name: string): void {
  const link = document.createElement("a")
  link.href = URL.createObjectURL(file)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS)
}
