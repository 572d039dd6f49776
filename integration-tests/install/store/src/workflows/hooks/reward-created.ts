import { createRewardWorkflow } from "medusa-plugin-loyalty/workflows"

createRewardWorkflow.hooks.rewardCreated(async ({ reward, additional_data }, { container }) => {
  if (typeof additional_data?.brand_id === "string") {
    await container.resolve("link").create({
      loyalty_program: { loyalty_reward_id: reward.id },
      brand: { brand_id: additional_data.brand_id },
    })
  }
})
