import type { ReactNode } from 'react';

/** Two charts to a row, on a wide screen. A chart that is turned into its table needs the row. */
export function ChartGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid gap-x-12 gap-y-8 lg:not-has-[table]:grid-cols-2">{children}</div>;
}
