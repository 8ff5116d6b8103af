export const map = {
  keys: [
    'Flyt kortet med piletasterne, og zoom med + og −. Enter åbner møllen nærmest midten.',
    'Move the map with the arrow keys, and zoom with + and −. Enter opens the turbine nearest the middle.',
  ],
  zoomIn: ['Zoom ind', 'Zoom in'],
  zoomOut: ['Zoom ud', 'Zoom out'],
  reset: ['Tilbage til udgangspunktet', 'Back to the first view'],
  colours: ['Prikkernes farve', 'Colour of the dots'],
  sizes: ['Prikkernes størrelse', 'Size of the dots'],
  title: ['Kort over møllerne', 'Map of the turbines'],
  unplaced: [
    '{count, plural, one {# mølle mangler} other {# møller mangler}} koordinater og står kun på listen.',
    '{count, plural, one {# turbine has no position and is} other {# turbines have no position and are}} only in the list.',
  ],
  credit: [
    'Kystlinje: Natural Earth. Den er grov og vises ikke helt tæt på.',
    'Coastline: Natural Earth. It is coarse, and is not shown close up.',
  ],
  neighbours: {
    title: ['Nabomøller', 'Neighbours'],
    map: ['Kort over møllens omgivelser', 'Map of the turbine’s surroundings'],
    standing: [
      'Nærmeste mølle i drift står {metres} m mod {direction}.',
      'The nearest turbine in service stands {metres} m to the {direction}.',
    ],
    stood: [
      'Nærmeste mølle, der var i drift samtidig, stod {metres} m mod {direction}.',
      'The nearest turbine in service at the same time stood {metres} m to the {direction}.',
    ],
    inRotors: [
      'Det er {diameters} gange denne mølles rotordiameter.',
      'That is {diameters} times this turbine’s rotor diameter.',
    ],
    none: [
      'Registret har ingen samtidige møller inden for {km, number} km.',
      'The register has no turbine in service at the same time within {km, number} km.',
    ],
    unplaced: [
      'Registret har ingen koordinater for møllen.',
      'The register has no position for this turbine.',
    ],
    thisTurbine: ['Denne mølle', 'This turbine'],
    distance: ['Afstand', 'Distance'],
    diameters: ['Rotor­diametre', 'Rotor diameters'],
    direction: ['Retning', 'Direction'],
    onMap: ['Se kommunens møller på kortet', 'See the municipality’s turbines on the map'],
  },
  direction: {
    north: ['nord', 'north'],
    northEast: ['nordøst', 'north-east'],
    east: ['øst', 'east'],
    southEast: ['sydøst', 'south-east'],
    south: ['syd', 'south'],
    southWest: ['sydvest', 'south-west'],
    west: ['vest', 'west'],
    northWest: ['nordvest', 'north-west'],
  },
} as const;
