import { colourOf } from '@/components/charts/palette';

export const STATUS_COLOURS = {
  running: colourOf({ colour: 'blue' }, 0),
  decommissioned: colourOf({ colour: 'orange' }, 0),
};
