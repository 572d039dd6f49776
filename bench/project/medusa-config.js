// A store with the built plugin or without it. Plain JavaScript, so that neither loads a compiler.
const { defineConfig } = require("@medusajs/framework/utils")
const { Client } = require("pg")

const { query } = Client.prototype
globalThis.statements = 0
Client.prototype.query = function (...args) {
  globalThis.statements++
  return query.apply(this, args)
}

module.exports = defineConfig({
  projectConfig: { databaseUrl: process.env.DATABASE_URL },
  admin: { disable: true },
  plugins: process.env.BENCH_PLUGIN ? [process.env.BENCH_PLUGIN] : [],
})
