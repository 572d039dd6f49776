// The store behind the demo and the tests. It is not part of the published plugin: a package cannot
// load itself as a plugin, so the plugin's modules are listed here one by one.
import { existsSync, readdirSync } from "node:fs"
import path from "node:path"
import { defineConfig, Modules } from "@medusajs/framework/utils"

interface ModuleEntry {
  resolve: string
  options?: Record<string, unknown>
  dependencies?: string[]
}

const { env } = process

function pluginModules(): ModuleEntry[] {
  const modulesDir = path.join(__dirname, "src", "modules")
  const seconds = env.LOYALTY_SETTLE_AFTER_SECONDS
  const options = {
    hooks: env.LOYALTY_HOOKS || undefined,
    settle_after_seconds: seconds ? Number(seconds) : undefined,
  }
  return (existsSync(modulesDir) ? readdirSync(modulesDir, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory())
    .map((entry) => ({ resolve: `./src/modules/${entry.name}`, options }))
}

function redisModules(redisUrl: string): ModuleEntry[] {
  const lockProvider = {
    id: "locking-redis",
    resolve: "@medusajs/medusa/locking-redis",
    is_default: true,
    options: { redisUrl },
  }
  return [
    { resolve: "@medusajs/medusa/event-bus-redis", options: { redisUrl } },
    { resolve: "@medusajs/medusa/workflow-engine-redis", options: { redis: { redisUrl } } },
    { resolve: "@medusajs/medusa/locking", options: { providers: [lockProvider] } },
  ]
}

/** Puts verification links and emails in files that the sample shop shows. */
function inboxModules(prefix: string): ModuleEntry[] {
  const inbox = path.join(__dirname, "demo", "inbox")
  const providers = [
    {
      id: "local",
      resolve: "@medusajs/medusa/notification-local",
      options: { channels: ["feed"] },
    },
    {
      id: "demo-inbox",
      resolve: path.join(inbox, "provider.ts"),
      options: { channels: ["email"], file: `${prefix}-emails.json` },
    },
  ]
  return [
    { resolve: inbox, options: { file: `${prefix}.json` }, dependencies: [Modules.EVENT_BUS] },
    { resolve: "@medusajs/medusa/notification", options: { providers } },
  ]
}

/** By default the local provider gives every upload an address on localhost:9000. */
function fileModule(url: string): ModuleEntry {
  const options = { backend_url: `${url}/static` }
  const providers = [{ id: "local", resolve: "@medusajs/medusa/file-local", options }]
  return { resolve: "@medusajs/medusa/file", options: { providers } }
}

/** Lets a test add modules or providers, from a file that exports `modules`. */
function testModules(file: string): ModuleEntry[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the config is synchronous
  const { modules }: { modules?: ModuleEntry[] } = require(path.resolve(file))
  if (!Array.isArray(modules)) throw new Error(`${file} must export an array named "modules".`)
  return modules
}

function workerMode(): "shared" | "server" | "worker" {
  const mode = env.MEDUSA_WORKER_MODE || "shared"
  if (mode === "shared" || mode === "server" || mode === "worker") return mode
  throw new Error(`MEDUSA_WORKER_MODE must be shared, server or worker, not "${mode}".`)
}

export default defineConfig({
  projectConfig: {
    databaseUrl: env.DATABASE_URL,
    redisUrl: env.REDIS_URL || undefined,
    workerMode: workerMode(),
    // The store is served over plain http on loopback, where a secure cookie would be dropped.
    cookieOptions: { secure: false, sameSite: "lax" },
    http: {
      storeCors: env.STORE_CORS ?? "",
      adminCors: env.ADMIN_CORS ?? "",
      authCors: env.AUTH_CORS ?? "",
      // Tests move the clock by years.
      jwtExpiresIn: env.NODE_ENV === "test" ? "100y" : "1d",
    },
  },
  admin: { disable: env.DISABLE_MEDUSA_ADMIN === "true" },
  modules: [
    ...pluginModules(),
    ...(env.REDIS_URL ? redisModules(env.REDIS_URL) : []),
    ...(env.DEMO_URL ? [fileModule(env.DEMO_URL)] : []),
    ...(env.DEMO_INBOX ? inboxModules(env.DEMO_INBOX) : []),
    ...(env.LOYALTY_TEST_CONFIG ? testModules(env.LOYALTY_TEST_CONFIG) : []),
  ],
})
