// Mail programs drop style sheets and modern layout, so this is tables with inline styles.

const FONT = "-apple-system,BlinkMacSystemFont,'Segoe UI',Roboto,Helvetica,Arial,sans-serif"
const TABLE = 'role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0"'

export const MUTED = "color:#57534e;font-size:13px;line-height:20px"

export const BUTTON =
  "display:inline-block;padding:13px 26px;border:0;border-radius:8px;background:#1c1917;" +
  "color:#ffffff;font-family:inherit;font-size:15px;font-weight:600;text-decoration:none;cursor:pointer"

/** Markup that is safe to send. */
export class Html {
  constructor(readonly text: string) {}
}

type Piece = Html | Html[] | string | null | false

/** Escapes each value, and splices in each `Html`. */
export function markup(strings: TemplateStringsArray, ...pieces: Piece[]): Html {
  const textOf = (piece: Piece | undefined): string =>
    typeof piece === "string"
      ? piece.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      : [piece || []].flat().reduce((all, { text }) => all + text, "")
  return new Html(strings.map((text, index) => text + textOf(pieces[index])).join(""))
}

export function paragraph(text: string): Html {
  const lines = text.split("\n").map((line, index) => markup`${index > 0 && markup`<br>`}${line}`)
  return markup`<p style="margin:0 0 16px">${lines}</p>\n`
}

/** The one thing that an email is about, set large. */
export function highlight(label: string | null, value: string): Html {
  return markup`<table ${new Html(TABLE)} style="margin:0 0 24px"><tr>
<td align="center" style="padding:22px 16px;border-radius:10px;background:#fdf6e7">
${label && markup`<div style="${MUTED}">${label}</div>`}
<div style="color:#7c4a03;font-size:28px;line-height:36px;font-weight:700">${value}</div>
</td></tr></table>\n`
}

interface Card {
  locale: string
  store_name: string
  title: string
  content: Html
  footer?: Html
}

/** A whole document: the store's name, a card, and small print. */
export function card({ locale, store_name, title, content, footer }: Card): string {
  return markup`<!doctype html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
</head>
<body style="margin:0;background:#f5f5f4">
<table ${new Html(TABLE)} style="background:#f5f5f4"><tr><td align="center" style="padding:28px 12px">
<table ${new Html(TABLE)} dir="auto" style="max-width:560px;table-layout:fixed;color:#1c1917;font-family:${FONT};overflow-wrap:break-word">
<tr><td align="center" style="padding:0 0 20px;font-size:20px;font-weight:700">${store_name}</td></tr>
<tr><td style="padding:32px 28px;border:1px solid #e7e5e4;border-radius:14px;background:#ffffff;font-size:16px;line-height:25px">
<h1 style="margin:0 0 20px;font-size:23px;line-height:30px">${title}</h1>
${content}
</td></tr>
<tr><td align="center" style="padding:20px 12px 0;${MUTED}">${footer ?? null}</td></tr>
</table>
</td></tr></table>
</body>
</html>
`.text
}
