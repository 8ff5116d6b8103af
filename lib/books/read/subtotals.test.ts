import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Cell } from '@/lib/sheets/workbook';
import { readTrialBalance } from './read';

interface Group {
  members: (Group | string)[];
  hasHeading: boolean;
}

const account = fc.constantFrom('Service', 'Reparation', 'Forsikring', 'Revisor', 'Jordleje', 'Diverse');
const group = (depth: number): fc.Arbitrary<Group> =>
  fc.record({
    members: fc.array(depth ? fc.oneof(account, group(depth - 1)) : account, { minLength: 2, maxLength: 4 }),
    hasHeading: fc.boolean(),
  });

test('the counted lines add up to the true costs, however subtotals are nested and marked', () => {
  const chart = fc.record({
    root: group(3),
    // Unbiased, since arithmetic alone cannot tell 1 + 1 = 2 from a subtotal.
    amounts: fc.infiniteStream(fc.noBias(fc.integer({ min: -1_000_000, max: 50_000_000 }))),
    marking: fc.constantFrom('type', 'name', 'sum'),
    layout: fc.constantFrom('positive', 'negative', 'sides'),
  });
  fc.assert(
    fc.property(chart, ({ root, amounts, marking, layout }) => {
      const rows: Cell[][] = [
        ['Konto', 'Navn', 'Type', ...(layout === 'sides' ? ['Debet', 'Kredit'] : ['Saldo'])],
      ];
      const write = (name: string, type: string, ore?: number) => {
        const kroner = (ore ?? 0) / 100;
        const sides = kroner < 0 ? [null, -kroner] : [kroner, null];
        const figures = layout === 'sides' ? sides : [layout === 'negative' ? -kroner : kroner];
        rows.push([
          1000 + rows.length * 10,
          name,
          marking === 'type' ? type : null,
          ...(ore === undefined ? [] : figures),
        ]);
        return ore ?? 0;
      };
      const writeGroup = ({ members, hasHeading }: Group): number => {
        const name = `Gruppe ${rows.length}`;
        if (hasHeading) write(name, 'Overskrift');
        const parts = members.map((member) =>
          typeof member === 'string' ? write(member, 'Drift', amounts.next().value) : writeGroup(member),
        );
        return write(
          marking === 'name' ? `${name} i alt` : name,
          'Sum',
          parts.reduce((a, b) => a + b),
        );
      };
      const incomeOre = write('Salg af el', 'Drift', -987_654_321);
      const trueOre = writeGroup(root);
      write('Tilbage', 'Sum', incomeOre + trueOre);
      write('Aktiver', 'Overskrift');
      write('Vindmølle', 'Status', 123_456_789);

      const { lines } = readTrialBalance({ fileName: 'a', sheets: [{ name: 'a', rows }] })!;
      expect(lines.reduce((sum, line) => sum + (line.suggestion ? line.costOre : 0), 0)).toBe(trueOre);
      expect(lines.every((line) => (line.suggestion === null) !== (line.leftOut === null))).toBe(true);
    }),
    { seed: 2024, numRuns: 300 },
  );
});
