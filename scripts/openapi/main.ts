import { writeFileSync } from "node:fs"
import { OPENAPI_FILE, openApiDocument } from "./document"

writeFileSync(OPENAPI_FILE, `${JSON.stringify(openApiDocument(), null, 1)}\n`)
