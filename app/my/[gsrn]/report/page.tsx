import { titled } from '@/app/_server/metadata';
import { Report } from '@/components/results/report/report';
import { turbineTab } from '../turbine-frame';

export const generateMetadata = titled((t) => t('results.tabs.report'));

export default turbineTab(Report);
