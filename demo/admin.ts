import { Api } from "./api"
import { exec, type Project } from "./medusa"

export const ADMIN_EMAIL = "admin@example.com"
export const DEFAULT_PASSWORD = "supersecret"

export interface SignIns {
  admin: string
  /** Existing sign-ins that get the same password. */
  others?: string[]
  password: string
}

/** Creates the admin, or gives the existing one this password. Needs no running server. */
export function setUpAdmin(
  project: Project,
  password: string = DEFAULT_PASSWORD,
  others: string[] = []
): Promise<void> {
  const signIns: SignIns = { admin: ADMIN_EMAIL, others, password }
  return exec(project, "set-up-sign-ins", signIns)
}

export function signInAdmin(url: string, password: string = DEFAULT_PASSWORD): Promise<Api> {
  return new Api(url).signIn("user", ADMIN_EMAIL, password)
}
