import type { Page } from "playwright-core";

export interface OwnTime {
  readonly total: number;
  readonly totalInCode: number;
  /** The longest stretch in which the page could not have answered a click. */
  readonly longest: number;
  /** The same without garbage collection, whose heap here also holds the host's whole workbook. */
  readonly longestInCode: number;
}

/** A task long enough to be sampled, which shows where the add-in let other tasks in. */
function startHeartbeat(): number {
  return window.setInterval(() => {
    for (const end = performance.now() + 2; performance.now() < end;);
  }, 20);
}

/**
 * The add-in's own time during some work, from Chromium's sampling profiler. The stand-in host shares the page's thread,
 * which Excel does not, so its samples are left out. Office.js counts as ours.
 */
export async function ownTimeOf(page: Page, work: () => Promise<unknown>): Promise<OwnTime> {
  const session = await page.context().newCDPSession(page);
  const heartbeat = await page.evaluate(startHeartbeat);
  await session.send("Profiler.enable");
  await session.send("Profiler.start");
  await work();
  const { profile } = await session.send("Profiler.stop");
  await session.detach();
  await page.evaluate((timer) => clearInterval(timer), heartbeat);

  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  const owners = new Map<number, "ours" | "other" | "collector">();
  const visit = (id: number, inherited: "ours" | "other"): void => {
    const { callFrame, children = [] } = nodes.get(id)!;
    const byAddress = /\/addin\/|office/i.test(callFrame.url) ? "ours" : "other";
    const owner = callFrame.url ? byAddress : inherited;
    owners.set(id, callFrame.functionName === "(garbage collector)" ? "collector" : owner);
    for (const child of children) visit(child, owner);
  };
  visit(profile.nodes[0]!.id, "other");

  let [total, totalInCode, longest, stretch, longestInCode, inCode] = [0, 0, 0, 0, 0, 0];
  profile.samples!.forEach((id, index) => {
    const owner = owners.get(id);
    const isOurs = owner === "ours" || (owner === "collector" && stretch > 0);
    const time = isOurs ? (profile.timeDeltas![index + 1] ?? 0) / 1000 : 0;
    stretch = isOurs ? stretch + time : 0;
    inCode = isOurs ? inCode + (owner === "ours" ? time : 0) : 0;
    total += time;
    if (owner === "ours") totalInCode += time;
    longestInCode = Math.max(longestInCode, inCode);
    longest = Math.max(longest, stretch);
  });
  return { total, totalInCode, longest, longestInCode };
}
