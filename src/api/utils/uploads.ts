import type { MedusaRequest } from "@medusajs/framework/http"
import { type Bytes, checkSize } from "../../operations/imports/receive-file"
import { invalid } from "../../utils/errors"

/** Reads the body of a `streamed` route as a file. */
export async function withFile<Result>(
  req: Pick<MedusaRequest, "is" | "headers" | "iterator" | "resume">,
  read: (file: Bytes) => Promise<Result>
): Promise<Result> {
  try {
    if (req.is("multipart")) {
      throw invalid("Send the file itself as the body, with the content type text/csv.")
    }
    checkSize(Number(req.headers["content-length"] ?? 0))
    // Destroying the request would close the connection before a refusal could be sent.
    return await read(req.iterator({ destroyOnReturn: false }))
  } finally {
    req.resume()
  }
}
