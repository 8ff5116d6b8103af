import { titled } from '@/app/_server/metadata';
import { Overview } from '@/components/results/overview/overview';
import { turbineTab } from '../turbine-frame';

export const generateMetadata = titled((t) => t('results.tabs.overview'));

export default turbineTab(Overview);
