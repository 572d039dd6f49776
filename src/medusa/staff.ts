import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** By id: the name or else the address of each dashboard user, and the title of each API key. */
export async function staffNames(
  container: MedusaContainer,
  actorIds: readonly string[]
): Promise<Map<string, string>> {
  const [userIds, keyIds] = ["user_", "apk_"].map((prefix) =>
    actorIds.filter((id) => id.startsWith(prefix))
  )
  const users =
    userIds.length > 0
      ? await container.resolve(Modules.USER).listUsers({ id: userIds }, { withDeleted: true })
      : []
  const keys =
    keyIds.length > 0
      ? await container.resolve(Modules.API_KEY).listApiKeys({ id: keyIds }, { withDeleted: true })
      : []
  return new Map([
    ...users.map(
      ({ id, first_name, last_name, email }) =>
        [id, [first_name, last_name].join(" ").trim() || email] as const
    ),
    ...keys.map(({ id, title }) => [id, title] as const),
  ])
}
