import { createHash } from "node:crypto"
import { refusal } from "../../../core/refusal"
import { refused } from "../../../utils/errors"
import { type Db, json, sql } from "../../../utils/sql"

export interface RequestKey {
  scope: string
  /** Without a key, the work is always done. */
  key: string | null | undefined
}

export interface Answered<Answer> {
  answer: Answer
  /** The work was done by an earlier request. */
  replayed: boolean
}

interface Request extends RequestKey {
  customer_id: string | null
  body: unknown
}

/** Does some work once for each key, in one transaction. The answer must survive JSON. */
export function once<Answer>(
  outer: Db,
  { scope, key, customer_id, body }: Request,
  work: (db: Db) => Promise<Answer>
): Promise<Answered<Answer>> {
  return outer.transaction(async (db) => {
    if (!key) {
      return { answer: await work(db), replayed: false }
    }
    const fingerprint = fingerprintOf(body)
    // This waits for a transaction that is working on the same key.
    const isFirst = await db.run(sql`
      insert into loyalty_request (scope, key, customer_id, fingerprint)
      values (${scope}, ${key}, ${customer_id}, ${fingerprint}) on conflict do nothing`)
    const thisRequest = sql`scope = ${scope} and key = ${key}`

    if (isFirst) {
      const answer = await work(db)
      await db.run(sql`update loyalty_request set answer = ${json(answer)} where ${thisRequest}`)
      return { answer, replayed: false }
    }
    const first = await db.one<{ fingerprint: string; answer: Answer }>(sql`
      select fingerprint, answer from loyalty_request where ${thisRequest}`)
    if (first.fingerprint !== fingerprint) {
      throw refused(
        refusal("idempotency_conflict", `"${key}" was already used for a different request.`)
      )
    }
    return { answer: first.answer, replayed: true }
  })
}

/** Whether some work has been done under this key. */
export async function isDone(db: Db, { scope, key }: RequestKey): Promise<boolean> {
  const found =
    key &&
    (await db.row(sql`select 1 from loyalty_request where scope = ${scope} and key = ${key}`))
  return Boolean(found)
}

/** Frees the key of work that was undone. */
export async function forget(db: Db, { scope, key }: RequestKey): Promise<void> {
  await db.run(sql`delete from loyalty_request where scope = ${scope} and key = ${key}`)
}

function fingerprintOf(body: unknown): string {
  const withSortedKeys = JSON.stringify(body, (_, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  )
  return createHash("sha256").update(withSortedKeys).digest("base64")
}
