export const exportTexts = {
  download: {
    costs: ['Hent alle indberetninger', 'Download all reports'],
    investments: ['Hent alle investeringer', 'Download all investments'],
    benchmarks: ['Hent udgivelsen', 'Download the release'],
    turbines: ['Hent listen', 'Download the list'],
    production: ['Hent år og måneder', 'Download years and months'],
    template: ['Hent skabelon med de manglende år', 'Download a template with the missing years'],
  },
  /** Of the sheet and the file. */
  name: {
    costs: ['Omkostninger', 'Costs'],
    investments: ['Investeringer', 'Investments'],
    benchmarks: ['Nøgletal', 'Benchmarks'],
    turbines: ['Møller', 'Turbines'],
    production: ['Produktion', 'Production'],
    template: ['Skabelon', 'Template'],
  },
  sample: ['eksempeldata', 'sample-data'],
  about: {
    name: ['Om filen', 'About'],
    periods: [
      'Et år og dets måneder er den samme produktion. Vælg year eller month i kolonnen period, før du lægger sammen.',
      'A year and its months are the same production. Choose year or month in the period column before adding up.',
    ],
    amounts: [
      'Skriv beløbene i kroner uden moms. Kender du kun årets samlede udgift, så udfyld kun I alt.',
      'Give amounts in kroner without VAT. If you only know the year’s whole cost, fill in Total alone.',
    ],
    untouched: [
      'Rækker, du ikke udfylder, springes over. Gem filen, og send den ind under Mine møller.',
      'Rows that you leave empty are skipped. Save the file, and upload it under My turbines.',
    ],
  },
  template: {
    owner: ['Ejer', 'Owner'],
    park: ['Park', 'Park'],
    income: ['Indtægt', 'Income'],
    amount: ['{name} (kr.)', '{name} (kr)'],
    downtime: ['Udetid (timer)', 'Downtime (hours)'],
    production: ['Produktion (kWh)', 'Production (kWh)'],
    note: ['Bemærkning', 'Note'],
  },
  cli: {
    command: ['skriv data til et regneark', 'write data to a spreadsheet'],
    kind: ['hvad der eksporteres', 'what to export'],
    file: ['en fil, der ender på .xlsx eller .csv', 'a file that ends in .xlsx or .csv'],
    numbers: [
      'CSV med semikolon og decimalkomma (da) eller komma og decimalpunktum (en)',
      'CSV with semicolons and decimal commas (da), or commas and decimal points (en)',
    ],
    written: [
      '{rows, plural, one {# række} other {# rækker}} er skrevet til {file}.',
      'Wrote {rows, plural, one {# row} other {# rows}} to {file}.',
    ],
  },
} as const;
