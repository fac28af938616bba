import type { Rule } from "../rule.js";

export const unitPolicy: Rule = {
  id: "unit-policy",
  severity: "error",
  title: "Unit policy at fault",
  why: "Each unit has one reference unit and one way to it. Otherwise a conversion would have two results.",
  example: ["**unit_policy", "all", "unit;reference;slope;intercept", "text;text;-;-", "ton;kg;1000;0", "ton;kg;907;0"],
  losesNothing: true,
  checkWorkbook({ policy }, reportOn) {
    for (const { sheet, cell, reason } of policy.faults) reportOn(sheet).add(cell, reason);
  },
};
