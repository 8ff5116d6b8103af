import { sum } from 'd3-array';
import type { Messages } from '@/lib/i18n/catalogue';
import type { Translator } from '@/lib/i18n/translator';
import type { OutputCell, OutputColumn, OutputTable } from '@/lib/sheets/output-table';
import type { Line } from './portfolio-lines';

type Column = OutputColumn & { cell: (line: Line) => OutputCell };

const kr = (ore: number | null | undefined): number | null => (ore == null ? null : ore / 100);
const rounded = (value: number | null, decimals = 0): number | null =>
  value && Number(value.toFixed(decimals));

/** The portfolio's lines as a file. What is unknown is blank. */
export function portfolioTable(lines: Line[], t: Translator): OutputTable {
  const named = (
    name: keyof Messages['portfolio']['columns'],
    cell: Column['cell'],
    format?: Column['format'],
  ): Column => ({
    header: t(`portfolio.columns.${name}`),
    cell,
    format,
    width: format === 'text' ? 24 : 14,
  });
  const hasParks = lines.some(({ members }) => members[0].park);
  const columns = [
    named('name', ({ name }) => name, 'text'),
    named('gsrn', ({ parkId, members }) => (parkId ? null : members[0].holding.gsrn), 'text'),
    ...(hasParks ? [named('park', ({ members }) => members[0].park?.name, 'text')] : []),
    named('owner', ({ members }) => members[0].holding.ownerName, 'text'),
    named('year', ({ result }) => result.year),
    named('turbines', ({ result }) => result.turbines),
    named('closed', ({ result }) => result.closed),
    named('capacity', ({ members }) => sum(members, ({ held }) => held?.capacityKw) || null),
    named('production', ({ result }) => rounded(result.productionKwh), 'whole'),
    named('cost', ({ result }) => kr(result.costOre), 'kroner'),
    named('income', ({ result }) => kr(result.incomeOre), 'kroner'),
    named('result', ({ result }) => kr(result.resultOre), 'kroner'),
    named('achieved', ({ result }) => rounded(result.achievedOrePerKwh, 2)),
    named('breakEven', ({ result }) => rounded(result.breakEvenOrePerKwh, 2)),
    named('against', ({ gap }) => gap && rounded(gap.ownKr - gap.peerKr), 'whole'),
    named(
      'peers',
      ({ gap }) => gap && t(`portfolio.download.${gap.outside ? 'outside' : 'release'}`),
      'text',
    ),
    named('soFar', ({ result }) => kr(result.soFar?.costOre), 'kroner'),
  ];
  return {
    name: t('my.title'),
    columns,
    batches: [lines.map((line) => columns.map(({ cell }) => cell(line)))],
  };
}
