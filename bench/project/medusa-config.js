// A store with the built plugin or without it. Plain JavaScript, so that neither loads a compiler.
const { defineConfig } = require("@medusajs/framework/utils")
require("./vitals")

const redisUrl = process.env.REDIS_URL
const withProvider = (module, id, options) => ({
  resolve: `@medusajs/medusa/${module}`,
  options: { providers: [{ id, resolve: `@medusajs/medusa/${id}`, is_default: true, options }] },
})
const onRedis = [
  { resolve: "@medusajs/medusa/event-bus-redis", options: { redisUrl } },
  { resolve: "@medusajs/medusa/workflow-engine-redis", options: { redis: { redisUrl } } },
  withProvider("locking", "locking-redis", { redisUrl }),
]

module.exports = defineConfig({
  projectConfig: {
    databaseUrl: process.env.DATABASE_URL,
    workerMode: process.env.MEDUSA_WORKER_MODE,
  },
  modules: [
    // Emails are composed and recorded, and go nowhere.
    withProvider("notification", "notification-local", { channels: ["feed", "email"] }),
    ...(redisUrl ? onRedis : []),
  ],
  admin: { disable: true },
  plugins: process.env.BENCH_PLUGIN ? [process.env.BENCH_PLUGIN] : [],
})
