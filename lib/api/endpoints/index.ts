import type { Endpoint } from '../endpoint';
import { parkEndpoints } from './parks';
import { registerEndpoints } from './register';
import { reportEndpoints } from './reports';
import { statisticsEndpoints } from './statistics';

export const ENDPOINTS: Endpoint[] = [
  ...registerEndpoints,
  ...statisticsEndpoints,
  ...reportEndpoints,
  ...parkEndpoints,
];
