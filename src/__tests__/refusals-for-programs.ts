/**
 * The beginnings of texts that need no translation. Only a program can cause these refusals, since
 * the dashboard's forms and the kit never send such a request.
 */
export const FOR_PROGRAMS = [
  // The shape of a request.
  "The limit is … levels of nested JSON",
  "The limit is … JSON values",
  "Expected an ISO 8601 time",
  "Expected a whole number",
  "Expected true",
  "A currency is listed twice",
  "A currency has two",
  "Give either from_customer_id",
  "Give exactly one of tier_id",
  "Name at least one customer",
  "Ask for an offer_id or a reward_id",
  "Not the token of an email",
  // Orders and quotes.
  "An order that redeems must carry",
  "An entry uses a reward once",
  "Required",
  "Is less than the sum of the order's parts",
  "earlier entries",
  "Name at least one variant",
  "Region … ",
  "Expected a sales channel of the publishable key",
  // Settings, tiers, rewards and offers.
  "Matches on nothing",
  "Give at least one id",
  "A rolling window needs",
  "tier_rules lists",
  "A tier is listed twice",
  "A new tier needs",
  "An offer is listed twice",
  "A new offer needs",
  "Not the name of a weekday",
  "Expected a weekday's name",
  "Needs exactly one of",
  "Needs either amounts",
  "A shipping discount cannot be limited",
  "A replacement needs the variants",
  // Imports.
  "Send the file itself",
  "Expected a day, such as 2030-12-31, or never",
  "Say whether past orders earn",
  "The database has no table loyalty_point",
  "The tutorial's … points were worth",
  "Here one is worth",
  "… keeps their value",
  "This program has no point value yet",
  "Confirm with rate",
  // Not refusals: errors for the log, and reasons that are stored with an entry.
  "medusa-plugin-loyalty has invalid options",
  "Purchase … kept changing",
  "Import undone",
  "Bulk adjustment undone",
  "Opening balance",
]
