export const wind = {
  region: {
    0: ['Hele landet', 'All of Denmark'],
    1: ['Syd- og Sønderjylland', 'South Jutland'],
    2: ['Vestjylland', 'West Jutland'],
    3: ['Nordvestjylland', 'North-West Jutland'],
    4: ['Nordjylland', 'North Jutland'],
    5: ['Østjylland', 'East Jutland'],
    6: ['Fyn og øerne', 'Funen and its islands'],
    7: ['Sjælland og Lolland-Falster', 'Zealand and Lolland-Falster'],
    8: ['Bornholm', 'Bornholm'],
  },
  source: {
    own: ['Vindtals eget vindindeks', 'Vindtal’s own wind index'],
    official: ['Det officielle vindindeks', 'The official wind index'],
  },
} as const;
