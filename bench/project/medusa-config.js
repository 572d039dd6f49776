// A store with the built plugin or without it. Plain JavaScript, so that neither loads a compiler.
const { defineConfig } = require("@medusajs/framework/utils")
const { Client } = require("pg")

const { query } = Client.prototype
globalThis.statements = 0
Client.prototype.query = function (...args) {
  globalThis.statements++
  return query.apply(this, args)
}

// With Redis, subscribers are a worker's business, as in a store with several processes.
const redisUrl = process.env.REDIS_URL

module.exports = defineConfig({
  projectConfig: {
    databaseUrl: process.env.DATABASE_URL,
    workerMode: redisUrl ? "server" : "shared",
  },
  modules: redisUrl ? [{ resolve: "@medusajs/medusa/event-bus-redis", options: { redisUrl } }] : [],
  admin: { disable: true },
  plugins: process.env.BENCH_PLUGIN ? [process.env.BENCH_PLUGIN] : [],
})
