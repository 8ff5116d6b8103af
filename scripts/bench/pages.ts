import { SCAN_SETTINGS } from '@/lib/db/slow-query';
import { overviewSql } from '@/lib/statistics/overview-sql';
import { STUDY_WINDOW } from '@/lib/statistics/selection';
import { builtActions, postAction } from '@/lib/testing/actions';
import { reportWith } from '@/lib/testing/reports';
import type { Installation } from './installation';
import { loadReports, type Reported } from './reports';
import type { Row } from './table';
import { medianTimes } from './timing';

const LONGEST_PAGE_MS = 180_000;
const OVERVIEW_BUDGET_MS = 12_000;
const OVERVIEW = '/analysis';
const ANALYSES = ['compare', 'structure', 'repairs', 'basis', 'reports', 'review', 'releases', 'report'];

/** Each with its target at ten times the data. */
const SMALL = {
  visitor: { what: 'Turbine page, visitor', tenfoldTarget: 1.5 },
  owner: { what: 'Turbine page, its owner', tenfoldTarget: 1.5 },
  search: { what: 'Search', tenfoldTarget: undefined },
  save: { what: 'Save', tenfoldTarget: 1.5 },
};
type Small = keyof typeof SMALL;
const SMALL_NAMES = Object.keys(SMALL) as Small[];

type Work = () => Promise<void>;

export interface Pages {
  small: Record<Small | 'empty', Work>;
  analysis(path: string): Work;
  /** The overview's aggregates on a plain connection. */
  bareOverview: Work;
}

function getting(address: string, cookie = ''): Work {
  return async () => {
    const response = await fetch(address, {
      headers: { cookie, 'accept-language': 'en' },
      redirect: 'manual',
      signal: AbortSignal.timeout(LONGEST_PAGE_MS),
    });
    // An error after the first bytes leaves the status at 200, and a digest in the page.
    const failed = /data-dgst="\d|:E\{\\"digest\\":\\"\d/.test(await response.text());
    if (response.status !== 200 || failed) throw new Error(`${address} failed (${response.status})`);
  };
}

/** Every call writes a new version of one report. */
function saving(url: string, { gsrn, year, cookies }: Reported): Work {
  const { id } = builtActions().get('my/[gsrn]#save')!;
  let version = 1;
  return async () => {
    const ore = 5_000_000 + 100 * version;
    const values = reportWith({ serviceOre: ore, totalOre: ore });
    const json = { gsrn, changes: [{ year, baseVersion: version++, values, prepaid: [] }] };
    const response = await postAction(`${url}/my/${gsrn}`, id, { json }, { cookie: cookies.owner });
    if (!(await response.text()).includes(`"written":[{`)) throw new Error('A save was not written.');
  };
}

/** Fills the installation with reports first. A time runs from the request to the answer's last byte. */
export async function preparePages(installation: Installation): Promise<Pages> {
  const { url } = installation.app;
  const reported = await loadReports(installation);
  const { gsrn, cookies } = reported;
  console.error(`  ${reported.count} made-up reports`);

  const small = {
    empty: getting(`${url}/forgot`, cookies.owner),
    visitor: getting(`${url}/turbines/${gsrn}`),
    owner: getting(`${url}/turbines/${gsrn}`, cookies.owner),
    search: getting(`${url}/turbines?q=vestas+varde`),
    save: saving(url, reported),
  };
  // A new server takes more than one request to compile its hot code.
  await medianTimes(small, { budgetMs: 4000 });

  const { text, values } = overviewSql({}, STUDY_WINDOW);
  return {
    small,
    analysis: (path) => getting(url + path, cookies.analyst),
    async bareOverview() {
      await installation.sql.query(`BEGIN; ${SCAN_SETTINGS}`);
      await installation.sql.query(text, values);
      await installation.sql.query('COMMIT');
    },
  };
}

export async function benchPages({ small, analysis, bareOverview }: Pages): Promise<Row[]> {
  const times = await medianTimes(small);
  const empty = { what: 'empty page', value: times.empty };
  const { sql, page } = await medianTimes(
    { sql: bareOverview, page: analysis(OVERVIEW) },
    { budgetMs: OVERVIEW_BUDGET_MS, before: small.save },
  );
  const allowed = { what: '2 × SQL + empty page', value: 2 * sql + empty.value };
  return [
    { what: `\`${OVERVIEW}\``, value: page, against: allowed, target: 1 },
    ...SMALL_NAMES.map((name) => ({ what: SMALL[name].what, value: times[name], against: empty, target: 3 })),
  ];
}

export function tenfoldRow(what: string, value: number, realSize: number, target?: number): Row {
  return { what: `Tenfold: ${what}`, value, against: { what: 'real size', value: realSize }, target };
}

/** The two installations take turns. A save before each analysis keeps it from finding its result cached. */
export async function benchTenfoldPages(real: Pages, tenfold: Pages): Promise<Row[]> {
  const rows: Row[] = [];
  for (const name of SMALL_NAMES) {
    const times = await medianTimes(
      { real: real.small[name], tenfold: tenfold.small[name] },
      { budgetMs: 6000 },
    );
    rows.push(
      tenfoldRow(SMALL[name].what.toLowerCase(), times.tenfold, times.real, SMALL[name].tenfoldTarget),
    );
  }
  const before = (): Promise<unknown> => Promise.all([real.small.save(), tenfold.small.save()]);
  for (const path of [OVERVIEW, ...ANALYSES.map((name) => `${OVERVIEW}/${name}`)]) {
    const times = await medianTimes(
      { real: real.analysis(path), tenfold: tenfold.analysis(path) },
      { before },
    );
    console.error(`  ${path}: ${times.real.toFixed(0)} and ${times.tenfold.toFixed(0)} ms`);
    rows.push(tenfoldRow(`\`${path}\``, times.tenfold, times.real, 12));
  }
  return rows;
}
