import { checkOtherMailbox } from "../referrals"

it.each([
  ["ann@example.com", "bob@example.com"],
  ["a.nn@example.com", "ann@example.com"],
  ["ann@example.com", "ann@example.org"],
  ["ann+bob@example.com", "bob@example.com"],
  [null, null],
])("lets %s be referred by %s", (friend, referrer) => {
  expect(checkOtherMailbox(friend, referrer)).toBeNull()
})
