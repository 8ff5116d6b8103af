/** These also go to the browser, where the calculators run. */
export const economicsProblems = {
  inputMissing: ['Udfyld feltet.', 'A value is needed.'],
  inputNotANumber: ['Skriv et tal.', 'Enter a number.'],
  inputNotWhole: ['Skriv et helt tal.', 'Enter a whole number.'],
  inputTooSmall: ['Skal være mindst {min, number}.', 'Must be at least {min, number}.'],
  inputTooBig: ['Må højst være {max, number}.', 'Must be at most {max, number}.'],
  inputNotAnOption: ['Vælg blandt {options}.', 'Choose from {options}.'],
  inputNotText: [
    'Skriv en tekst på højst {max, number} tegn.',
    'Enter a text of at most {max, number} characters.',
  ],
  inputBadCharacter: [
    'Teksten indeholder et styretegn, fx et linjeskift eller en tabulator, eller et ødelagt tegn ({character}). Fjern det.',
    'The text has a control character, such as a line break or a tab, or a broken character ({character}). Remove it.',
  ],
  inputNotAList: [
    'Skal være en liste med højst {max, number} elementer.',
    'Must be a list of at most {max, number} items.',
  ],
  inputUnknown: ['Modellen har intet input med dette navn.', 'The model has no input of this name.'],
  yearOutsideLife: ['Vælg et år fra {first} til {last}.', 'Choose a year from {first} to {last}.'],
  productionMissing: [
    'Skriv fuldlasttimerne eller en middelvind.',
    'Enter the full-load hours or a mean wind.',
  ],
  powerCurveMissing: [
    'Skriv rotordiameteren eller en effektkurve.',
    'Enter the rotor diameter or a power curve.',
  ],
  powerCurveOffRating: [
    'Kurven topper ved {peakKw, number} kW, men hver mølle er på {ratedKw, number} kW. Tjek kurven, effekten og antallet af møller.',
    'The curve peaks at {peakKw, number} kW, but each turbine has {ratedKw, number} kW. Check the curve, the capacity and the number of turbines.',
  ],
  sharesNotWhole: [
    'Andelene giver {sum, number} %, men skal give 100 %.',
    'The shares come to {sum, number}%, but must come to 100%.',
  ],
  chancesTooMany: [
    'Sandsynlighederne giver {sum, number} %, men må højst give 100 %.',
    'The chances come to {sum, number}%, but may come to 100% at most.',
  ],
  rotorHitsGround: [
    'Navet skal være højere end vingernes længde.',
    'The hub must be higher than the blades are long.',
  ],
  tooFewPoints: [
    'Perioden skal have mindst {min, number} punkter med pris.',
    'The period needs at least {min, number} points with a price.',
  ],
  capacityMustGrow: [
    'Kapaciteten vokser for lidt til at vise en lærerate.',
    'The capacity grows too little to show a learning rate.',
  ],
  capitalMissing: ['Skriv egenkapital, lån eller begge dele.', 'Enter equity, debt or both.'],
  correlationsImpossible: [
    'Korrelationerne kan ikke alle gælde på én gang.',
    'These correlations cannot all hold at once.',
  ],
  caseNotJson: ['Filen er ikke gyldig JSON ({cause}).', 'The file is not valid JSON ({cause}).'],
  tooManyCases: [
    'Du kan højst gemme {max, number} beregninger. Slet en først.',
    'You can save at most {max, number} cases. Delete one first.',
  ],
} as const;
