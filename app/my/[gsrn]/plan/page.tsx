import { titled } from '@/app/_server/metadata';
import { Plan } from '@/components/results/plan/plan';
import { turbineTab } from '../turbine-frame';

export const generateMetadata = titled((t) => t('results.tabs.plan'));

export default turbineTab(Plan);
