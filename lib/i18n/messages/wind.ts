export const wind = {
  regionName: {
    region0: ['Hele landet', 'All of Denmark'],
    region1: ['Syd- og Sønderjylland', 'South Jutland'],
    region2: ['Vestjylland', 'West Jutland'],
    region3: ['Nordvestjylland', 'North-West Jutland'],
    region4: ['Nordjylland', 'North Jutland'],
    region5: ['Østjylland', 'East Jutland'],
    region6: ['Fyn og øerne', 'Funen and its islands'],
    region7: ['Sjælland og Lolland-Falster', 'Zealand and Lolland-Falster'],
    region8: ['Bornholm', 'Bornholm'],
  },
  source: {
    own: ['Vindtals eget vindindeks', 'Vindtal’s own wind index'],
    official: ['Det officielle vindindeks', 'The official wind index'],
  },
  title: ['Vindindeks', 'Wind index'],
  lead: [
    'Hvor meget energi der var i vinden. 100 er normalt: ved indeks 90 kan en mølle ventes at producere 10 % mindre end i et normalt år.',
    'How much energy the wind held. 100 is normal: at index 90, expect a turbine to make 10% less than in a normal year.',
  ],
  index: ['Indeks', 'Index'],
  unit: ['Indeks, 100 er normalt', 'Index, 100 is normal'],
  normal: ['Normal vind', 'Normal wind'],
  month: ['Måned', 'Month'],
  wholeYear: ['Hele året', 'Whole year'],
  area: ['Område', 'Region'],
  regions: ['Områder', 'Regions'],
  numbered: ['Område {region, number}', 'Region {region, number}'],
  country: ['Danmark', 'Denmark'],
  sourceColumn: ['Kilde', 'Source'],
  turbines: ['Referencemøller', 'Reference turbines'],
  byYear: ['Vinden år for år: {region}', 'The wind year by year: {region}'],
  byMonth: ['Vinden måned for måned: {region}', 'The wind month by month: {region}'],
  yearsByRegion: ['Alle år og områder', 'All years and regions'],
  monthsByRegion: ['Områderne i {year}', 'The regions in {year}'],
  borrowed: ['Landstallet er brugt', 'National value used'],
  borrowedNote: [
    '* Området har ikke sit eget tal, så landstallet er brugt.',
    '* The region has no value of its own, so the national one is used.',
  ],
  download: ['Hent hele indekset', 'Download the whole index'],
  seeAll: ['Alle områder og metoden', 'All regions and the method'],
  inUse: {
    title: ['I brug: {source}', 'In use: {source}'],
    own: [
      'Beregnet ud fra produktionen i Energistyrelsens stamdataregister. Det er ikke det officielle indeks. 100 er gennemsnittet af {normal}.',
      'Computed from production in the Danish Energy Agency’s register. It is not the official index. 100 is the mean of {normal}.',
    ],
    unlinked: [
      'For få møller forbinder perioderne, så hver har sit eget 100, og de kan ikke sammenlignes. En ældre udgave af registret kan forbinde dem.',
      'Too few turbines link these periods, so each has its own 100 and they cannot be compared. An older edition of the register can link them.',
    ],
    official: [
      'Indlæst af en administrator. Det dækker {years}. År og måneder, som det mangler, bliver ikke vindkorrigeret, for vores eget indeks har et andet normalår.',
      'Imported by an admin. It covers {years}. Years and months that it lacks are not wind-corrected, because our own index has a different normal year.',
    ],
  },
  empty: {
    title: ['Der er endnu ikke noget vindindeks', 'There is no wind index yet'],
    lead: [
      'Det beregnes, når en administrator har indlæst stamdataregistret med mindst ét helt års produktion.',
      'It is computed once an admin has imported the register with at least one whole year of production.',
    ],
  },
  method: {
    title: ['Sådan beregner vi vores eget indeks', 'How we compute our own index'],
    fit: [
      'Vi sammenligner hver landmølle på mindst {capacityKw, number} kW med sig selv fra år til år og tager medianen af ændringerne. Derfor flytter enkelte møllers driftsstop ikke indekset. Første og sidste driftsår og andele af en parks produktion tæller ikke med.',
      'We compare each onshore turbine of at least {capacityKw, number} kW with itself from year to year, and take the middle change. A few turbines’ outages therefore do not move the index. First and last years in service, and shares of a park’s production, are left out.',
    ],
    regions: [
      'Områderne består af hele kommuner. Har et område under {turbines, number} referencemøller, bruges landstallet. Årets tolv måneder har årets indeks som gennemsnit.',
      'The regions are made of whole municipalities. One with fewer than {turbines, number} reference turbines uses the national value. A year’s twelve months average to its index.',
    ],
    limits: [
      'Det, der rammer de fleste møller på én gang, ligner svagere vind: almindelig ældning og stop ved negative elpriser. Indekset kan derfor ikke måle, hvor hurtigt møllerne ældes.',
      'Whatever affects most turbines at once looks like weaker wind: ordinary ageing, and stops at negative power prices. The index therefore cannot measure how fast the fleet ages.',
    ],
  },
  official: {
    offer: [
      'Har I licens til det officielle indeks, kan du indlæse det som et regneark med en række pr. måned eller år og en kolonne pr. område (1-8, Gns.). Det bliver så brugt overalt og vist for alle.',
      'If you hold a licence for the official index, import it as a sheet with a row for each month or year and a column for each region (1-8, Average). It is then used everywhere and shown to everyone.',
    ],
    import: ['Indlæs et indeks', 'Import an index'],
    remove: ['Fjern det officielle indeks', 'Remove the official index'],
    removeLead: [
      'Alle sider går tilbage til vores eget indeks. Filen kan indlæses igen senere.',
      'Every page goes back to our own index. The file can be imported again later.',
    ],
    confirmRemoval: ['Fjern og brug vores eget', 'Remove and use our own'],
    file: [
      'Officielt vindindeks for {years}: {count, number} tal. Det bruges i stedet for Vindtals eget.',
      'Official wind index for {years}: {count, plural, one {# value} other {# values}}. It is used in place of Vindtal’s own.',
    ],
  },
  cli: {
    command: ['vis det vindindeks, der er i brug', 'show the wind index in use'],
    region: ['et område i stedet for hele landet', 'a region in place of the whole country'],
  },
} as const;
