import type { Overview } from '@/lib/statistics/overview';
import type { Selection } from '@/lib/statistics/selection';
import type { View } from '../_shared/analysis-page';

interface Side {
  name: string;
  selection: Selection;
  overview: Overview;
}

export interface ComparisonProps {
  sides: readonly [Side, Side];
  view: View;
}
