import Medusa from "@medusajs/js-sdk"
import { cookies } from "next/headers"

const { MEDUSA_URL = "", PUBLISHABLE_KEY } = process.env

export const sdk = new Medusa({ baseUrl: MEDUSA_URL, publishableKey: PUBLISHABLE_KEY })

export async function authHeaders(): Promise<Record<string, string>> {
  const token = (await cookies()).get("token")?.value
  return token ? { authorization: `Bearer ${token}` } : {}
}
