// npm run bench [-- --only PART]. The table goes to standard output, and progress to standard error.
import path from 'node:path';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { testFile } from '@/lib/testing/files';
import { benchDraws } from './draws';
import { benchImport, hasPandas, importInto } from './import';
import { startInstallation, stopInstallations } from './installation';
import { benchMap } from './map';
import { benchPages, benchTenfoldPages, preparePages, tenfoldRow, type Pages } from './pages';
import { benchPark } from './park';
import { markdownTable, type Row } from './table';
import { tenfoldWorkbook } from './tenfold';

const PARTS = ['import', 'pages', 'tenfold', 'park', 'draws', 'map'] as const;
type Part = (typeof PARTS)[number];

const REGISTER_NAME = 'data/anlaeg_2022-01.xlsx';
const REGISTER = testFile(REGISTER_NAME);

const program = new Command('npm run bench --')
  .addOption(new Option('--only <parts...>', 'run only these').choices(PARTS))
  .parse();
const { only = PARTS } = program.opts<{ only?: readonly Part[] }>();
const wanted = (...parts: Part[]): boolean => parts.some((part) => only.includes(part));

const rows: Row[] = [];
const progress = (step: string): void => console.error(`[${process.uptime().toFixed(0)} s] ${step}…`);

async function benchTenfold(realImportMs: number, realPages: Pages): Promise<void> {
  progress('Making the tenfold workbook');
  const installation = await startInstallation();
  const file = path.join(installation.folder, 'tenfold.xlsx');
  writeFileSync(file, tenfoldWorkbook(readFileSync(REGISTER)));
  progress('Importing it');
  const { ms, peakMb } = await importInto(installation, file);
  rows.push(tenfoldRow('import', ms, realImportMs, 12));
  rows.push({ what: 'Tenfold: import, peak memory', value: peakMb, unit: 'MB' });
  progress('Pages at ten times the data');
  rows.push(...(await benchTenfoldPages(realPages, await preparePages(installation))));
}

async function bench(): Promise<void> {
  if (wanted('draws')) rows.push(...(await benchDraws()));

  let importMs: number | undefined;
  if (wanted('import')) {
    progress('The import against pandas');
    const result = await benchImport(REGISTER);
    importMs = result.ms;
    rows.push(...result.rows);
  }
  if (!wanted('map', 'pages', 'tenfold', 'park')) return;

  progress('Importing the register');
  const installation = await startInstallation();
  const { ms } = await importInto(installation, REGISTER);
  if (wanted('map')) {
    progress('The map');
    rows.push(...(await benchMap(installation.app.url)));
  }
  if (!wanted('pages', 'tenfold', 'park')) return;

  progress('Pages');
  const pages = await preparePages(installation);
  if (wanted('pages')) rows.push(...(await benchPages(pages)));
  if (wanted('tenfold')) await benchTenfold(importMs ?? ms, pages);
  // Last, since it changes who owns what.
  if (wanted('park')) rows.push(...(await benchPark(installation, pages)));
}

if (wanted('import', 'pages', 'tenfold', 'park', 'map') && !existsSync(REGISTER)) {
  program.error(
    `The benchmark needs the real register. Set VINDTAL_TEST_FILES to the folder with ${REGISTER_NAME}.`,
  );
}
if (wanted('import') && !(await hasPandas())) {
  program.error('The import is compared with pandas: apt install python3-pandas python3-openpyxl');
}

let cleaning: Promise<void> | undefined;
const cleanUp = (): Promise<void> => (cleaning ??= stopInstallations());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => cleanUp().then(() => process.exit(1)));

try {
  await bench();
} finally {
  // What was measured before a failure is still worth having.
  if (rows.length > 0) console.log(markdownTable(rows));
  await cleanUp();
}
