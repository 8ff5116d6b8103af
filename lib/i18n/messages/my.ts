export const my = {
  files: {
    title: ['Indberet fra en fil', 'Report from a file'],
    template: ['Hent en skabelon med de år, der mangler', 'Download a template with the missing years'],
    split: ['Fordel en regning på flere møller', 'Split a bill between turbines'],
    earlier: ['Tidligere filer', 'Earlier files'],
    forTurbine: [
      'Filen regnes til mølle {gsrn}, hvis den ikke selv nævner en mølle.',
      'The file is taken to be about turbine {gsrn} unless it names a turbine itself.',
    ],
  },
  title: ['Mine møller', 'My turbines'],
  owners: ['Du indberetter for {count, number} ejere.', 'You report for {count, number} owners.'],
  due: {
    title: [
      '{year} mangler for {count, plural, one {én mølle} other {# møller}}',
      '{year} is missing for {count, plural, one {one turbine} other {# turbines}}',
    ],
    lead: [
      'Find årsregnskabet frem. Der er seks beløb, og et samlet beløb kan også bruges.',
      'Have the year’s accounts at hand. There are six amounts, and one total will also do.',
    ],
    report: ['Indberet {year}', 'Report {year}'],
    open: [
      'Indtil nu er der skrevet {kr} kr. Et åbent år tæller først med, når du har afsluttet det.',
      '{kr} kr has been entered so far. An open year counts only once you have closed it.',
    ],
    noProduction: [
      'Omkostningerne for {year} er indberettet, men produktionen er ukendt for {count, plural, one {én mølle} other {# møller}}',
      'The costs of {year} are in, but production is unknown for {count, plural, one {one turbine} other {# turbines}}',
    ],
    noProductionLead: [
      'Registret har den ikke, og uden den kan øre/kWh ikke regnes ud.',
      'The register does not have it, and without it there is no øre/kWh.',
    ],
    addProduction: ['Skriv produktionen', 'Enter the production'],
    done: ['{year} er indberettet. Tak!', '{year} is reported. Thank you!'],
    earlier: [
      'Har du ældre regnskaber, gør de sammenligningen og budgettet sikrere.',
      'If you have older accounts, they make the comparison and the budget surer.',
    ],
    addEarlier: ['Tilføj {year}', 'Add {year}'],
  },
  empty: {
    title: ['Du har ingen møller her endnu', 'You have no turbines here yet'],
    lead: [
      'Find din mølle, og bed om at få den tilføjet. Den står her, når foreningens administrator har godkendt det.',
      'Find your turbine and ask to have it added. It appears here once the association’s admin has approved.',
    ],
    find: ['Find din mølle', 'Find your turbine'],
  },
  owner: ['Ejer', 'Owner'],
  noMatch: ['Ingen af dine møller passer til søgningen', 'None of your turbines matches the search'],
  reported: ['Indberettet: {years}', 'Reported: {years}'],
  fillIn: ['Udfyld {year}', 'Fill in {year}'],
  amounts: [
    'Driftsomkostninger pr. kalenderår, i kroner uden moms.',
    'Operating costs by calendar year, in kroner without VAT.',
  ],
  investment: ['Investering', 'Investment'],
  turbinePage: ['Møllens side', 'The turbine’s page'],
  next: ['Næste mølle uden {year}', 'Next turbine without {year}'],
} as const;
