import { Client } from "pg"

/** A connection to the shared store's database, for the states that no route brings about. */
export function useDatabase() {
  const client = new Client({ connectionString: process.env.BROWSER_TEST_DATABASE })
  beforeAll(() => client.connect())
  afterAll(() => client.end())
  return client
}
