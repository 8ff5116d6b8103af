import { EXAMPLES } from '@/lib/economics/examples';
import { readInputs } from '@/lib/economics/fields';
import { drawCosts } from '@/lib/economics/models/energy-cost-draws';
import { fields } from '@/lib/economics/models/energy-cost-inputs';
import { DRAWS } from '@/lib/economics/simulation';
import type { Row } from './table';
import { medianTimes } from './timing';

export async function benchDraws(): Promise<Row[]> {
  const { inputs } = readInputs(fields, EXAMPLES['windguard-2022']!.inputs);
  const { draws } = await medianTimes({ draws: () => drawCosts(inputs) });
  const what = `${DRAWS.toLocaleString('en')} draws of the cost of energy`;
  return [{ what, value: draws, against: { what: 'limit', value: 100 }, target: 1 }];
}
