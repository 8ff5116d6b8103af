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
const ANALYSES = ['compare', 'structure', 'repairs', 'basis', 'reports', 'review', 'releases', 'report'];

/** Each with its target at ten times the data. */
const SMALL = {
  visitor: { what: 'Turbine page, visitor', tenfoldTarget: 1.5 },
  owner: { what: 'Turbine page, its owner', tenfoldTarget: 1.5 },
  search: { what: 'Search', tenfoldTarget: undefined },
  save: { what: 'Save', tenfoldTarget: 1.5 },
};
type Small = keyof typeof SMALL;

export interface PageTimes extends Record<Small | 'empty' | 'overview' | 'bareSql', number> {
  analyses: Map<string, number>;
}

type Work = () => Promise<void>;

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
export async function timePages(installation: Installation): Promise<PageTimes> {
  const { url } = installation.app;
  const reported = await loadReports(installation);
  const { gsrn, cookies } = reported;
  console.error(`  ${reported.count} made-up reports`);

  const smallWork = {
    empty: getting(`${url}/forgot`, cookies.owner),
    visitor: getting(`${url}/turbines/${gsrn}`),
    owner: getting(`${url}/turbines/${gsrn}`, cookies.owner),
    search: getting(`${url}/turbines?q=vestas+varde`),
    save: saving(url, reported),
  };
  // A new server takes more than one request to compile its hot code.
  await medianTimes(smallWork, 4000);
  const small = await medianTimes(smallWork);

  const { text, values } = overviewSql({}, STUDY_WINDOW);
  const dashboard = await medianTimes(
    {
      bareSql: () => installation.sql.query(text, values),
      overview: getting(`${url}/analysis`, cookies.analyst),
    },
    OVERVIEW_BUDGET_MS,
  );

  const analyses = new Map<string, number>();
  for (const path of ANALYSES.map((name) => `/analysis/${name}`)) {
    analyses.set(path, (await medianTimes({ page: getting(url + path, cookies.analyst) }, 3000)).page);
  }
  return { ...small, ...dashboard, analyses };
}

const SMALL_NAMES = Object.keys(SMALL) as Small[];

export function pageRows(times: PageTimes): Row[] {
  const allowed = { what: '2 × SQL + empty page', value: 2 * times.bareSql + times.empty };
  const empty = { what: 'empty page', value: times.empty };
  return [
    { what: '`/analysis`', value: times.overview, against: allowed, target: 1 },
    ...[...times.analyses].map(([path, value]) => ({ what: `\`${path}\``, value })),
    ...SMALL_NAMES.map((name) => ({ what: SMALL[name].what, value: times[name], against: empty, target: 3 })),
  ];
}

export function tenfoldRow(what: string, value: number, realSize: number, target?: number): Row {
  return { what: `Tenfold: ${what}`, value, against: { what: 'real size', value: realSize }, target };
}

export function tenfoldPageRows(tenfold: PageTimes, real: PageTimes): Row[] {
  return [
    tenfoldRow('`/analysis`', tenfold.overview, real.overview, 12),
    ...[...tenfold.analyses].map(([path, ms]) => tenfoldRow(`\`${path}\``, ms, real.analyses.get(path)!, 12)),
    ...SMALL_NAMES.map((name) =>
      tenfoldRow(SMALL[name].what.toLowerCase(), tenfold[name], real[name], SMALL[name].tenfoldTarget),
    ),
  ];
}
