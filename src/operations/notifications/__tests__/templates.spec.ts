import { placeholdersOf, valuesOf } from "../../../core/emails/placeholders"
import { LANGUAGES, PARTS, wordingFor } from "../../../core/emails/wording"
import { NOTICE_KINDS } from "../../../core/notices"
import { checkTemplate, fill, placeholdersIn } from "../templates"

const english = LANGUAGES.get("en")

const FACTS = {
  ...{ store_name: "Roasters", email: "a@example.com", first_name: null, last_name: null },
  ...{
    balance: 5,
    points_name: { one: "point", other: "points" },
    time_zone: "UTC",
    must_verify: true,
  },
}

const values = valuesOf(FACTS, wordingFor("welcome", { locale: "en", subject: {}, body: {} }, null))

const keysOf = (value: object) =>
  Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === "object" ? keysOf(inner).map((it) => `${key}.${it}`) : inner === "" ? [] : key
  )

it.each([...LANGUAGES])(
  "has every text in %s, with the English placeholders",
  async (code, language) => {
    expect(keysOf(language)).toEqual(keysOf(english))
    expect(language.model_translated).toBe(code !== "en")
    for (const kind of NOTICE_KINDS) {
      for (const part of PARTS) {
        const [own, wanted] = await Promise.all(
          [language, english].map(async (it) => (await placeholdersIn(it.kinds[kind][part])).sort())
        )
        expect([kind, part, own]).toEqual([kind, part, wanted])
        expect(placeholdersOf(kind)).toEqual(expect.arrayContaining(own))
        await checkTemplate(part, language.kinds[kind][part], kind, values)
      }
    }
  }
)

it("fills conditions and filters, where an unknown name is empty", async () => {
  const template = `{{ first_name | default: "friend" | upcase }}{{ last_name }}{% if last_name %}!{% else %}?{% endif %}`
  expect(await fill(template, values)).toBe("FRIEND?")
})

it.each([
  ["{{ first_name", /not closed/],
  ["{% if first_name %}Hi", /not closed/],
  ["{{ frist_name }}", /no placeholder "frist_name"/],
  ["{% if first_name %}{{ voucher_code }}{% endif %}", /no placeholder "voucher_code"/],
  ["{{ store_name.constructor }}", /no placeholder "store_name.constructor"/],
  ["Hi {first_name}", /two braces/],
  ["{{ first_name | shout }}", /undefined filter: shout/],
  ["{% include 'footer' %}", /tag "include" not found/],
  ["{% render 'footer' %}", /tag "render" not found/],
  ["{% for n in (1..9) %}x{% endfor %}", /tag "for" not found/],
  ["{{ (1..99999999) }}", /memory alloc limit/],
  ["{{ (1..9999) }}", /longer than 20000 characters/],
])("refuses %s", async (template, reason) => {
  await expect(checkTemplate("body", template, "welcome", values)).rejects.toMatchObject({
    code: "invalid_request",
    message: expect.stringMatching(reason),
  })
})
