import { type Db, sql, type Sql } from "../../../utils/sql"
import { currentProgram } from "../shared/programs"
import { isCustomer } from "../shared/waiting-keys"
import { type Check, type Problem, purchasesWithin, type Scope, within } from "./check"
import { MERGE_CHECKS } from "./merge-checks"
import { limitChecks } from "./limit-checks"
import { OFFER_CHECKS } from "./offer-checks"
import { REWARD_CHECKS } from "./reward-checks"
import { summaryProblems } from "./summary-checks"

interface Finding extends Pick<Problem, "customer_id" | "subject"> {
  found: number | string
  expected: number | string
}

const SHOWN_PER_CHECK = 100

/**
 * A query that compares a figure on each account with the sum of `rows`, orphaned rows included.
 */
function accountsAgainst(figure: Sql, total: Sql, rows: Sql): Check["query"] {
  return (scope) => sql`
    select customer_id, account.id as subject,
      coalesce(${figure}, 0) as found, coalesce(rows.total, 0) as expected
    from (select * from loyalty_account where ${within(scope)}) account
    full join (
      select customer_id, sum(${total}) as total from ${rows} where ${within(scope)}
      group by customer_id
    ) rows using (customer_id)`
}

function purchasesAgainst(figure: Sql, types: string[]): Check["query"] {
  return (scope) => sql`
    select purchase.customer_id, purchase.id as subject,
      ${figure} as found, coalesce(entries.total, 0) as expected
    from loyalty_purchase purchase
    left join (
      select purchase_id, sum(points - shortfall - waived) as total from loyalty_entry
      where type = any(${types}) and reference is null
        and ${purchasesWithin(scope, sql`purchase_id`)}
      group by purchase_id
    ) entries on entries.purchase_id = purchase.id
    where ${purchasesWithin(scope, sql`purchase.id`)}`
}

const CHECKS: Check[] = [
  {
    code: "balance_differs_from_entries",
    describe: (found, expected) => `The balance is ${found}, but the entries sum to ${expected}.`,
    query: accountsAgainst(sql`balance`, sql`points`, sql`loyalty_entry`),
  },
  {
    code: "balance_differs_from_lots",
    describe: (found, expected) => `The balance needs lots of ${found}, but they hold ${expected}.`,
    query: accountsAgainst(sql`balance - held + debt`, sql`remaining`, sql`loyalty_lot`),
  },
  {
    code: "held_differs_from_holds",
    describe: (found, expected) => `${found} points are held, but open holds sum to ${expected}.`,
    query: accountsAgainst(
      sql`held`,
      sql`points`,
      sql`(select * from loyalty_hold where state = 'held') hold`
    ),
  },
  {
    code: "shortfall_differs_from_entries",
    describe: (found, expected) => `The shortfall is ${found}, but the entries say ${expected}.`,
    query: accountsAgainst(sql`account.shortfall`, sql`shortfall`, sql`loyalty_entry`),
  },
  {
    code: "entry_breaks_running_balance",
    describe: (found, expected) => `The entry leaves ${found}, but should leave ${expected}.`,
    query: (scope) => sql`
      select customer_id, id as subject, balance_after as found,
        points + lag(balance_after, 1, 0::bigint) over (
          partition by customer_id order by sequence
        ) as expected
      from loyalty_entry where ${within(scope)}`,
  },
  {
    code: "earned_differs_from_entries",
    describe: (found, expected) => `The purchase earned ${found}, but its entries say ${expected}.`,
    query: purchasesAgainst(sql`earned_points - award_points`, ["earn", "reverse"]),
  },
  {
    code: "spent_differs_from_entries",
    describe: (found, expected) => `The purchase moved ${found}, but its entries say ${expected}.`,
    query: purchasesAgainst(sql`-spent_points`, ["redeem", "restore"]),
  },
  {
    code: "import_differs_from_entries",
    describe: (found, expected) => `The import moved ${found}, but its entries say ${expected}.`,
    is_total: true,
    query: sql`
      select null as customer_id, id as subject, points - points_undone as found, (
        select coalesce(sum(entry.points - shortfall - waived), 0) from loyalty_entry entry
        where reference_id = import.id
      ) as expected
      from loyalty_import import where not dry_run`,
  },
  {
    code: "hold_posted_without_purchase",
    describe: () => "The hold is posted, but its order has no purchase.",
    query: (scope) => sql`
      select hold.customer_id, hold.id as subject, (purchase.id is not null)::int as found,
        1 as expected
      from loyalty_hold hold left join loyalty_purchase purchase using (order_id)
      where hold.state = 'posted' and ${within(scope, sql`hold.customer_id`)}`,
  },
  {
    code: "account_count_differs_from_accounts",
    describe: (found, expected) => `${found} accounts are counted, but there are ${expected}.`,
    is_total: true,
    query: sql`
      select null as customer_id, null as subject, coalesce(sum(accounts), 0) as found,
        (select count(*) from loyalty_account where ${isCustomer()}) as expected
      from loyalty_account_count`,
  },
  ...REWARD_CHECKS,
  ...OFFER_CHECKS,
  ...MERGE_CHECKS,
]

/** Recomputes the books. Each check is one statement, so concurrent writes raise no false alarm. */
export class Auditor {
  constructor(private readonly db: Db) {}

  /** The full audit. */
  async problems(now = new Date(), { summary = true } = {}): Promise<Problem[]> {
    const problems = await this.find(await this.checks(now), null)
    const failures = await this.db.rows<Problem>(sql`
      select 'sweep_failure' as code, subject || ': ' || message as message, subject
      from loyalty_failure order by subject limit ${SHOWN_PER_CHECK}`)
    return [...problems, ...(summary ? await summaryProblems(this.db) : []), ...failures]
  }

  /** The problems of some accounts, and of their purchases, awards and vouchers. */
  async problemsOf(customerIds: string[], now: Date): Promise<Problem[]> {
    const scoped = (await this.checks(now)).filter(({ query }) => typeof query === "function")
    return this.find(scoped, customerIds)
  }

  problemsOfTotals(): Promise<Problem[]> {
    return this.find(
      CHECKS.filter((check) => check.is_total),
      null
    )
  }

  private async checks(now: Date): Promise<Check[]> {
    const { time_zone } = await currentProgram(this.db)
    return [...CHECKS, ...limitChecks(now, time_zone)]
  }

  private async find(checks: Check[], scope: Scope): Promise<Problem[]> {
    const problems: Problem[] = []
    for (const { code, describe, query } of checks) {
      const findings = await this.db.rows<Finding>(sql`
        select * from (${typeof query === "function" ? query(scope) : query}) checked
        where found <> expected limit ${SHOWN_PER_CHECK}`)
      for (const { found, expected, ...where } of findings) {
        problems.push({ code, message: describe(String(found), String(expected)), ...where })
      }
    }
    return problems
  }
}
