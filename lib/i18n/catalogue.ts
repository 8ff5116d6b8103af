import type {} from 'next-intl';
import type { Locale } from './locale';
import { account } from './messages/account';
import { admin } from './messages/admin';
import { analysis } from './messages/analysis';
import { audit } from './messages/audit';
import { basis } from './messages/basis';
import { benchmarks } from './messages/benchmarks';
import { books } from './messages/books';
import { campaign } from './messages/campaign';
import { charts } from './messages/charts';
import { claims } from './messages/claims';
import { cli } from './messages/cli';
import { common } from './messages/common';
import { comparison } from './messages/comparison';
import { economicsTexts } from './messages/economics';
import { exportTexts } from './messages/exports';
import { grid } from './messages/grid';
import { home } from './messages/home';
import { imports } from './messages/imports';
import { investment } from './messages/investment';
import { investmentAnalysis } from './messages/investment-analysis';
import { joining } from './messages/joining';
import { mail } from './messages/mail';
import { map } from './messages/map';
import { my } from './messages/my';
import { paper } from './messages/paper';
import { portfolio } from './messages/portfolio';
import { priceIndex } from './messages/price-index';
import { production } from './messages/production';
import { record } from './messages/record';
import { repairs } from './messages/repairs';
import { results } from './messages/results';
import { review } from './messages/review';
import { security } from './messages/security';
import { serve } from './messages/serve';
import { structure } from './messages/structure';
import { tools } from './messages/tools';
import { turbines } from './messages/turbines';
import { upkeep } from './messages/upkeep';
import { wind } from './messages/wind';
import { yearForm } from './messages/year-form';
import { yearlyReport } from './messages/yearly-report';
import { problems } from './problems';

/** Every text is a `[Danish, English]` pair of ICU messages, so that neither language can lag behind. */
export const catalogue = {
  account,
  admin,
  analysis,
  audit,
  basis,
  benchmarks,
  books,
  campaign,
  charts,
  claims,
  cli,
  common,
  exports: exportTexts,
  ...economicsTexts,
  grid,
  home,
  imports,
  joining,
  map,
  investment,
  investmentAnalysis,
  mail,
  my,
  paper,
  priceIndex,
  problems,
  production,
  portfolio,
  results,
  yearForm,
  repairs,
  review,
  comparison,
  serve,
  structure,
  tools,
  record,
  security,
  turbines,
  upkeep,
  wind,
  yearlyReport,
};

type Pair = readonly [string, string];
type Tree = { readonly [key: string]: Pair | Tree };
type OneLanguage<T> = T extends Pair ? T[1] : { [Key in keyof T]: OneLanguage<T[Key]> };

export type Messages = OneLanguage<typeof catalogue>;

function pick(tree: Tree, side: 0 | 1): object {
  return Object.fromEntries(
    Object.entries(tree).map(([key, node]) => [
      key,
      Array.isArray(node) ? node[side] : pick(node as Tree, side),
    ]),
  );
}

export const messages = { da: pick(catalogue, 0), en: pick(catalogue, 1) } as Record<Locale, Messages>;

declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
