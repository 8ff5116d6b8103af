import { titled } from '@/app/_server/metadata';
import { Logbook } from '@/components/results/logbook';
import { turbineTab } from '../turbine-frame';

export const generateMetadata = titled((t) => t('results.tabs.logbook'));

export default turbineTab(Logbook);
