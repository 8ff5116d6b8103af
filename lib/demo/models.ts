export interface Model {
  make: string;
  model: string;
  capacityKw: number;
  rotorM: number;
  hubM: number;
  /** The first and last year in which the sample has it connected. */
  built: [number, number];
  /** In a normal wind year on an ordinary site. */
  fullLoadHours: number;
}

function model(
  make: string,
  name: string,
  [capacityKw, rotorM, hubM]: [number, number, number],
  built: Model['built'],
  fullLoadHours: number,
): Model {
  return { make, model: name, capacityKw, rotorM, hubM, built, fullLoadHours };
}

type Models = readonly [Model, ...Model[]];

/** Types that are common in Denmark, with kW, rotor and hub. The hours are made up. */
export const MODELS: Record<'small' | 'large' | 'offshore', Models> = {
  small: [
    model('Bonus', '150/30', [150, 23, 30], [1987, 1991], 1700),
    model('Vestas', 'V27', [225, 27, 31.5], [1989, 1994], 1950),
    model('Nordtank', 'NTK 500/37', [500, 37, 35], [1993, 1995], 1700),
    model('Vestas', 'V44', [600, 44, 40.5], [1995, 1998], 1750),
    model('Bonus', '600/44', [600, 44, 40], [1995, 1999], 1750),
    model('Vestas', 'V47', [660, 47, 45], [1997, 2000], 1850),
    model('NEG Micon', 'NM 44/750', [750, 44, 45], [1997, 1999], 1650),
    model('NEG Micon', 'NM 48/750', [750, 48, 45], [1998, 2001], 1800),
    model('Vestas', 'V52', [850, 52, 49], [2001, 2008], 2150),
    model('Bonus', '1000/54', [1000, 54, 50], [1999, 2002], 1900),
  ],
  large: [
    model('Nordex', 'N60', [1300, 60, 60], [1999, 2002], 1850),
    model('Vestas', 'V66', [1750, 66, 67], [2000, 2003], 2000),
    model('Vestas', 'V80', [2000, 80, 78], [2002, 2009], 2400),
    model('Siemens', 'SWT-2.3-93', [2300, 93, 80], [2007, 2012], 2800),
    model('Vestas', 'V112', [3075, 112, 94], [2011, 2016], 3000),
    model('Vestas', 'V126', [3600, 126, 87], [2017, 2021], 3150),
  ],
  offshore: [
    model('Vestas', 'V80', [2000, 80, 70], [2002, 2003], 3750),
    model('Siemens', 'SWT-2.3-93', [2300, 93, 68], [2009, 2010], 3900),
    model('Siemens', 'SWT-3.6-120', [3600, 120, 82], [2012, 2013], 4200),
    model('MHI Vestas', 'V164', [8000, 164, 105], [2018, 2019], 4400),
  ],
};
