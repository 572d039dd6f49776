import { toast } from "@medusajs/ui"
import { useMutation, type UseMutationResult } from "@tanstack/react-query"
import { sdk } from "./sdk"

const KEEP_MS = 60_000

type Export = { name: "accounts" | "entries" | "import-problems"; query?: object }

/** Saves an export. A plain link would not do, since a dashboard may sign in with a token. */
export function useDownload(): UseMutationResult<void, Error, Export> {
  return useMutation({
    mutationFn: async ({ name, query }) => {
      const response = await sdk.client.fetch<Response>(`/admin/loyalty/exports/${name}`, {
        query,
        headers: { accept: "text/csv" },
      })
      const link = document.createElement("a")
      link.href = URL.createObjectURL(await response.blob())
      link.download = `loyalty-${name}.csv`
      link.click()
      setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS)
    },
    onError: (error) => toast.error(error.message),
  })
}
