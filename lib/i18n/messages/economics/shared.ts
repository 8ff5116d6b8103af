import { economicsProblems } from '../../problems/economics';

export const economics = {
  title: ['Økonomi', 'Economics'],
  lead: [
    'Regn på en reparation, et projekt eller prisen på en kWh. Hver beregner åbner med et gennemregnet eksempel, som du kan rette til.',
    'Work out a repair, a project or the cost of a kWh. Each calculator opens with a worked example for you to change.',
  ],
  command: ['udfør en økonomisk beregning fra en JSON-fil', 'calculate an economics case from a JSON file'],
  inputs: ['Forudsætninger', 'Assumptions'],
  answer: ['Svar', 'Answer'],
  examples: ['Eksempler', 'Examples'],
  exampleName: {
    gearbox: ['750 kW (opdigtet)', '750 kW (made up)'],
    'horns-rev': ['Horns Rev 1 (tilpassede tal)', 'Horns Rev 1 (fitted figures)'],
    vikna: ['Vikna, 6,9 MW', 'Vikna, 6.9 MW'],
    'learning-dk': ['Danmark 1990–2009', 'Denmark 1990–2009'],
    'floating-wind': ['Flydende havvind, NMBU 2023', 'Floating wind, NMBU 2023'],
  },
  currency: ['Valuta', 'Currency'],
  currencyHint: ['Kun en betegnelse. Intet omregnes.', 'Only a label. Nothing is converted.'],
  mend: [
    'Ret de markerede felter, så regner vi videre.',
    'Correct the marked fields, and the calculation goes on.',
  ],
  seriesHint: [
    'Skil tallene med semikolon, eller indsæt fra et regneark.',
    'Separate the numbers with semicolons, or paste from a spreadsheet.',
  ],
  addRow: ['Tilføj en linje', 'Add a line'],
  row: ['{list}, linje {row}', '{list}, line {row}'],
  yes: ['Ja', 'Yes'],
  no: ['Nej', 'No'],
  print: ['Udskriv', 'Print'],
  workbook: ['Hent som Excel', 'Download as Excel'],
  file: ['Hent som JSON', 'Download as JSON'],
  irr: {
    label: ['Intern rente', 'Internal rate of return'],
    none: ['Findes ikke. Brug nutidsværdien.', 'There is none. Go by the NPV.'],
    borrowing: [
      'Findes ikke, for pengene kommer ind først, som ved et lån. Brug nutidsværdien.',
      'There is none, since the money comes in first, as with a loan. Go by the NPV.',
    ],
    several: ['Der er flere: {rates}. Brug nutidsværdien.', 'There are several: {rates}. Go by the NPV.'],
  },
  saved: {
    title: ['Dine gemte beregninger', 'Your saved cases'],
    none: [
      'Når du gemmer en beregning, står den her. Kun du kan se den.',
      'A case that you save appears here. Only you can see it.',
    ],
    logIn: ['Log ind for at gemme og sammenligne beregninger', 'Log in to save and compare cases'],
    name: ['Beregningens navn', 'Name of the case'],
    hint: ['Et nyt navn giver en ny beregning.', 'A new name makes a new case.'],
    done: ['Gemt som “{name}”.', 'Saved as “{name}”.'],
    remove: ['Fjern {name}', 'Remove {name}'],
  },
  compare: {
    title: ['Sammenlign beregninger', 'Compare cases'],
    action: ['Sammenlign de valgte', 'Compare those chosen'],
    choose: ['Vælg {name}', 'Choose {name}'],
    tooFew: ['Vælg mindst to beregninger', 'Choose at least two cases'],
    results: ['Resultater', 'Results'],
    differences: ['Forudsætninger, der er forskellige', 'Assumptions that differ'],
  },
  problem: economicsProblems,
} as const;
