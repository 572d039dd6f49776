import { readFileSync } from "node:fs"
import type { ExecArgs } from "@medusajs/framework/types"
import type { SignIns } from "../admin"

const PROVIDER = "emailpass"

/** Imports only types, so that it also runs in a store on another version of Medusa. */
export default async function setUpSignIns({ container, args }: ExecArgs): Promise<void> {
  const { admin, others = [], password }: SignIns = JSON.parse(readFileSync(args[0], "utf8"))
  const auth = container.resolve("auth")
  const users = container.resolve("user")

  const findIdentities = (emails: string[]) =>
    Promise.all(
      emails.map((email) => auth.listProviderIdentities({ provider: PROVIDER, entity_id: email }))
    ).then((found) => found.flat())

  for (const { entity_id } of await findIdentities([admin, ...others])) {
    const { error } = await auth.updateProvider(PROVIDER, { entity_id, password })
    if (error) throw new Error(`The password of ${entity_id} could not be set: ${error}`)
  }

  const [identity] = await findIdentities([admin])
  let identityId = identity?.auth_identity_id
  if (!identityId) {
    const answer = await auth.register(PROVIDER, { body: { email: admin, password } })
    if (!answer.authIdentity) throw new Error(`${admin} could not be registered: ${answer.error}`)
    identityId = answer.authIdentity.id
  }

  const [existing] = await users.listUsers({ email: admin })
  const user = existing ?? (await users.createUsers({ email: admin }))
  await auth.updateAuthIdentities({ id: identityId, app_metadata: { user_id: user.id } })
}
