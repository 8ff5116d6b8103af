import { choiceOf, countOf, textOf, type Query } from '@/components/ui/query';
import type { Actor } from '@/lib/access/permissions';
import { loadPortfolio, type Portfolio } from '@/lib/comparison/load-portfolio';
import { FILTERS, linesOf, ORDERS, type Line, type LineChoice } from '@/lib/comparison/portfolio-lines';
import { holdingsOf, type Holding } from '@/lib/costs/holdings';
import type { Format } from '@/lib/i18n/format';
import { dueYear } from '@/lib/units/years';

export interface View extends Portfolio {
  /** Those of all the actor's owners; `members` has the chosen owner's. */
  holdings: Holding[];
  ownerId: string | undefined;
  choice: LineChoice;
  lines: Line[];
}

/** What an address asks for. The page and its download read it alike. */
export async function viewOf(actor: Actor, query: Query, format: Format): Promise<View> {
  const holdings = await holdingsOf(actor, dueYear());
  const ownerId = holdings.find((holding) => holding.ownerId === textOf(query, 'owner'))?.ownerId;
  const chosen = holdings.filter((holding) => !ownerId || holding.ownerId === ownerId);
  const portfolio = await loadPortfolio(actor, chosen, countOf(query, 'year'), format);
  const choice = {
    search: textOf(query, 'q'),
    byTurbine: textOf(query, 'by') === 'turbine',
    filter: choiceOf(query, 'show', FILTERS),
    order: choiceOf(query, 'sort', ORDERS),
  };
  return {
    ...portfolio,
    holdings,
    ownerId,
    choice,
    lines: linesOf(portfolio.year, portfolio.members, choice),
  };
}
