import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** Adds what taking back needs to know, and fills it in so that no balance moves. */
export class Migration20261224090000LoyaltyTakingBack extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_purchase
        add column award_points bigint not null default 0,
        add column award_pending_points bigint not null default 0,
        add column bought boolean not null default true,
        add column spent_limit bigint,
        add column paid_parts jsonb not null default '[]';
      create index loyalty_purchase_part_paid on loyalty_purchase (id)
        where pending_points > 0 and paid_parts <> '[]';

      update loyalty_purchase purchase
      set award_points = won.points, earned_points = earned_points + won.points,
        award_pending_points = won.pending, pending_points = purchase.pending_points + won.pending
      from (
        select purchase_id, customer_id, sum(points) as points, sum(pending_points) as pending
        from loyalty_award where purchase_id is not null group by 1, 2
      ) won
      where won.purchase_id = purchase.id and won.customer_id = purchase.customer_id;

      update loyalty_purchase set bought = false
      where spend = 0 or not exists (
        select from jsonb_array_elements(state -> 'lines') line
        where not (line ->> 'gift_card')::boolean
          and (line #>> '{quantity,$decimal}')::numeric > (line #>> '{returned,$decimal}')::numeric
          and (line #>> '{value,$decimal}')::numeric > (line #>> '{discounts,reward,$decimal}')::numeric
      );

      update loyalty_purchase set spent_limit = spent_points
      where spent_points < (state ->> 'points_paid')::bigint;

      alter table loyalty_award add column unpaid boolean not null default false;
      create index loyalty_award_unpaid on loyalty_award (customer_id) where unpaid;
      update loyalty_award set unpaid = true
      where times > 0 and purchase_id in (select id from loyalty_purchase where paid_at is null);

      alter table loyalty_redemption add column restored_points bigint not null default 0;
      alter table loyalty_lot add column first_expires_at timestamptz;`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      update loyalty_purchase
      set earned_points = earned_points - award_points,
        pending_points = pending_points - award_pending_points
      where award_points + award_pending_points > 0;
      alter table loyalty_purchase drop column award_points, drop column award_pending_points,
        drop column bought, drop column spent_limit, drop column paid_parts;
      alter table loyalty_award drop column unpaid;
      alter table loyalty_redemption drop column restored_points;
      alter table loyalty_lot drop column first_expires_at;`)
  }
}
