import { writeFileSync } from "node:fs"
import { readAnswers } from "./answers"
import { OPENAPI_FILE, openApiDocument } from "./document"

writeFileSync(OPENAPI_FILE, `${JSON.stringify(openApiDocument(readAnswers()), null, 1)}\n`)
