import type { Report } from "../../report/report.ts";

/** What our rules found while they parsed. They leave it in markdown-it's `env`. */
export function reportsIn(env: object): Report[] {
  const holder = env as { aozoraReports?: Report[] };
  holder.aozoraReports ??= [];
  return holder.aozoraReports;
}
