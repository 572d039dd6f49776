import { setTimeout as sleep } from "node:timers/promises"
import type { Api } from "../demo/api"
import { withClient } from "../demo/sql-client"
import type { Import } from "../src/operations/imports/import-view"

/** Registers `<name>-1@example.com` and so on, with ids that rise as Medusa's do. */
export function addCustomers(databaseUrl: string, name: string, count: number): Promise<unknown> {
  return withClient(databaseUrl, (db) =>
    db.query(
      `insert into customer (id, email, has_account)
      select 'cus_' || upper($1) || lpad(n::text, 20, '0'), $1 || '-' || n || '@example.com', true
      from generate_series(1, $2::integer) n`,
      [name, count]
    )
  )
}

/** Addresses and points, which every release reads. */
export function plainFile(address: (n: number) => string, rows: number): Blob {
  const lines = Array.from({ length: rows }, (_, n) => `${address(n + 1)},${1 + (n % 5_000)}`)
  return new Blob([["email,points", ...lines].join("\n")])
}

export function upload(admin: Api, body: Blob, query = ""): Promise<Response> {
  const headers = { ...admin.headers, "content-type": "text/csv" }
  return fetch(`${admin.url}/admin/loyalty/imports?${query}`, { method: "POST", headers, body })
}

export async function startImport(admin: Api, file: Blob, query = ""): Promise<Import> {
  const response = await upload(admin, file, query)
  if (!response.ok) throw new Error(await response.text())
  return ((await response.json()) as { import: Import }).import
}

export async function readImport(admin: Api, id: string): Promise<Import> {
  return (await admin.get<{ import: Import }>(`/admin/loyalty/imports/${id}`)).import
}

/** Waits for an import to end, and fails unless it applied so many rows and left so many waiting. */
export async function finishImport(
  admin: Api,
  started: Import,
  applied: number,
  waiting = 0
): Promise<void> {
  let job = started
  while (job.status === "running" && !job.error) {
    await sleep(200)
    job = await readImport(admin, job.id)
  }
  // The first release has no `waiting`.
  if (job.applied !== applied || (job.waiting || 0) !== waiting) {
    throw new Error(`${job.applied} rows were applied and ${job.waiting} wait: ${job.error}`)
  }
}
