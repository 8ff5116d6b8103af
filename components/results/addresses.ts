export const TABS = ['overview', 'accounts', 'logbook', 'plan', 'report'] as const;

/** A turbine by its number, or a park by its id. */
export interface Place {
  kind: 'turbine' | 'park';
  id: string;
}

/** A turbine's own address is its accounts, as it was in 0.1.0, and a park's is its overview. */
export function tabHref({ kind, id }: Place, tab: (typeof TABS)[number], year?: number): string {
  const [base, first] = kind === 'park' ? [`/my/parks/${id}`, 'overview'] : [`/my/${id}`, 'accounts'];
  return `${base}${tab === first ? '' : `/${tab}`}${year ? `?year=${year}` : ''}`;
}

/** The short form for one year. */
export function yearFormHref({ kind, id }: Place, year: number): string {
  return `/my/report?year=${year}&${kind}=${id}`;
}
