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
  inputNotAList: [
    'Skal være en liste med højst {max, number} led.',
    'Must be a list of at most {max, number} items.',
  ],
  inputUnknown: ['Modellen har intet input med dette navn.', 'The model has no input of this name.'],
  yearOutsideLife: ['Vælg et år fra {first} til {last}.', 'Choose a year from {first} to {last}.'],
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
