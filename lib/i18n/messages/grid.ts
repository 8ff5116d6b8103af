import { access } from '../problems/access';
import { reports } from '../problems/reports';
import { sheets } from '../problems/sheets';
import { slips } from '../problems/slips';
import { common } from './common';

export const grid = {
  comparison: ['Møllen i forhold til andre', 'The turbine against others'],
  closeComparison: ['Luk', 'Close'],
  title: ['Driftsomkostninger', 'Operating costs'],
  private: [
    'Uden moms. Kun ejeren og foreningens betroede medarbejdere kan se tallene.',
    'Without VAT. Only the owner and the association’s trusted staff can see these figures.',
  ],
  partlyOpened: [
    'Uden moms. Tallene for {years} er åbnet for alle. De øvrige kan kun ses af deres ejer og foreningens betroede medarbejdere.',
    'Without VAT. The figures for {years} are open to everyone. Only their owner and the association’s trusted staff can see the rest.',
  ],
  opened: [
    'Uden moms. Ejeren har åbnet tallene for alle.',
    'Without VAT. The owner has opened the figures to everyone.',
  ],
  report: ['Indberet eller ret', 'Report or correct'],
  noReports: ['Der er ikke indberettet noget endnu', 'Nothing has been reported yet'],
  charts: {
    perYear: ['Omkostninger pr. år', 'Costs per year'],
    perKwh: ['Omkostninger pr. produceret kWh', 'Costs per kWh produced'],
    prices: ['årets priser', 'prices of the year'],
    totalOnly: ['Ikke opdelt', 'Not itemised'],
  },
  component: {
    gearbox: ['Gearkasse', 'Gearbox'],
    generator: ['Generator', 'Generator'],
    blades: ['Vinger', 'Blades'],
    mainBearing: ['Hovedleje', 'Main bearing'],
    transformer: ['Transformer', 'Transformer'],
    other: ['Andet', 'Other'],
  },
  noComponent: ['Ikke oplyst', 'Not stated'],
  column: {
    repairComponent: ['Repareret komponent', 'Repaired component'],
    totalOre: ['I alt', 'Total'],
    orePerKwh: ['øre/kWh', 'øre/kWh'],
    krPerKw: common.krPerKw,
    productionKwh: ['Produktion', 'Production'],
    downtimeHours: ['Udetid', 'Downtime'],
    note: ['Tekst til andet', 'Text for other'],
    source: ['Kilde', 'Source'],
    incomeOre: ['Indtægt', 'Income'],
  },
  unit: [
    '{field, select, productionKwh {kWh} downtimeHours {timer} note {} source {} orePerKwh {} krPerKw {} other {kr.}}',
    '{field, select, productionKwh {kWh} downtimeHours {hours} note {} source {} orePerKwh {} krPerKw {} other {kr}}',
  ],
  kroner: ['{amount} kr.', '{amount} kr'],
  year: {
    part: ['del af år', 'part year'],
    running: ['i gang', 'this year'],
    soFar: ['indtil nu', 'so far'],
    share: ['andel', 'share'],
    isOpen: [
      '{year} er åbent og tæller først med, når det er afsluttet. Vent, til alle regninger er med. Året afsluttes også, når du gemmer en rettelse.',
      '{year} is open, and does not count until it is closed. Wait until all bills are in. Saving a change closes it too.',
    ],
    closeWhen: [
      'Afslut først året, når alle dets regninger er med.',
      'Close the year only when all of its bills are in.',
    ],
    close: ['Afslut {year}', 'Close {year}'],
    missing: ['Mangler', 'Missing'],
    unsaved: ['Ikke gemt', 'Unsaved'],
    doubtful: ['Se efter', 'Check'],
    deletes: [
      'Indberetningen for {year} slettes, når du gemmer.',
      'The report for {year} will be deleted when you save.',
    ],
  },
  shares: [
    'Tallene for {years} er møllens andel af et fælles regnskab.',
    'The figures for {years} are the turbine’s share of joint accounts.',
  ],
  changesShare: ['En rettelse her gælder kun denne mølle.', 'A change here is for this turbine alone.'],
  toPark: ['Se regnskabet for {name}', 'See the accounts of {name}'],
  guideTitle: ['Hvad skal stå hvor?', 'What goes where?'],
  guide: {
    repairComponent: [
      'Den del, som det meste af årets reparation gik til.',
      'The part that most of the year’s repair went to.',
    ],
    repairOre: [
      'Fejl og reservedele, som du selv har betalt, i det år de står i regnskabet. Træk forsikringens erstatning fra.',
      'Faults and parts that you paid for yourself, in the year of the accounts. Leave out what an insurer paid.',
    ],
    serviceOre: [
      'Serviceaftale og eftersyn. Af en samlet pakke med forsikring (FSGO) skal halvdelen stå her.',
      'Service agreement and inspections. Half of a full-service package with insurance goes here.',
    ],
    insuranceOre: [
      'Skade, driftstab og ansvar, og den anden halvdel af en FSGO-pakke. Fordel en forudbetaling ligeligt på årene.',
      'Damage, business interruption and liability, and the other half of a full-service package. Spread a prepayment evenly over its years.',
    ],
    administrationOre: [
      'Regnskab og revision, løn og eget arbejde, kontingenter og målerleje.',
      'Accounts and audit, wages and your own work, memberships and meter rent.',
    ],
    landRentOre: [
      'Kun løbende leje. Køb af jord og engangsbeløb hører til investeringen.',
      'Recurring rent only. Land that was bought or paid for once is part of the investment.',
    ],
    otherOre: [
      'Resten af driften, men ikke renter, afskrivninger eller skat. Skriv under “Tekst til andet”, hvad det dækker.',
      'The rest of the running costs, but not interest, depreciation or tax. Say what it is under “Text for other”.',
    ],
    totalOre: [
      'Summen af de seks poster. Kender du kun det samlede beløb, så lad dem stå tomme, og skriv det her.',
      'The sum of the six categories. If you know only the total, leave them blank and type it here.',
    ],
    productionKwh: [
      'Tallet i kursiv er registrets og bruges, indtil du skriver dit eget. Dit eget er fortroligt ligesom beløbene.',
      'The figure in italics is the register’s, and is used until you type your own. Yours is private, like the amounts.',
    ],
    downtimeHours: [
      'Timer, hvor møllen var ude af drift. Lad feltet stå tomt, hvis du ikke ved det.',
      'Hours out of service. Leave it blank if you do not know.',
    ],
    note: [
      'Hvad beløbet under Andet dækker, fx el eller vedligehold af vejen.',
      'What the amount under Other covers, such as electricity or upkeep of the road.',
    ],
    source: [
      'Hvor tallene kommer fra, fx årsregnskabet eller et skøn.',
      'Where the figures come from, such as the annual accounts or an estimate.',
    ],
    incomeOre: [
      'Valgfrit. Årets salg af el, pristillæg og erstatning for tabt produktion. Foreningens analytikere ser det ikke.',
      'Optional. The year’s sale of power, premium and compensation for lost production. The association’s analysts do not see it.',
    ],
  },
  sums: [
    'Flere regninger kan lægges sammen i feltet: 12000+3500.',
    'Several bills can be added up in the field: 12000+3500.',
  ],
  keys: [
    'Flyt rundt med piletaster, Tab og Enter. F2 retter i et felt, og Esc opgiver rettelsen. Ctrl+V indsætter en blok fra Excel, gerne med årstal og overskrifter. Ctrl+Z fortryder, Ctrl+Y gør om, og Ctrl+S gemmer.',
    'Move with the arrow keys, Tab and Enter. F2 edits inside a cell, and Esc gives up the edit. Ctrl+V pastes a block from Excel, with its years and headings if you like. Ctrl+Z undoes, Ctrl+Y redoes and Ctrl+S saves.',
  ],
  changeSign: ['Skift fortegn', 'Change the sign'],
  emptyYear: ['Tøm {year}', 'Empty {year}'],
  undo: ['Fortryd', 'Undo'],
  save: ['Gem', 'Save'],
  saving: ['Gemmer …', 'Saving…'],
  saved: ['Gemt: {years}', 'Saved: {years}'],
  unsaved: ['Ikke gemt: {years}', 'Not saved: {years}'],
  unchanged: ['Ingen ændringer', 'No changes'],
  mendErrors: [
    'Intet er gemt. Ret de røde felter, og gem igen.',
    'Nothing was saved. Correct the red cells and save again.',
  ],
  leave: [
    'Du har ændringer, som ikke er gemt. Vil du fortsætte og miste dem?',
    'You have changes that are not saved. Go on and lose them?',
  ],
  paste: {
    done: [
      'Indsatte {count, plural, one {ét felt} other {# felter}} i {years}.',
      'Pasted {count, plural, one {one cell} other {# cells}} into {years}.',
    ],
    nothing: ['Intet blev indsat.', 'Nothing was pasted.'],
    topRow: ['Øverste række står ud for {year}.', 'The top row went to {year}.'],
    byYear: ['Rækkerne er placeret efter deres årstal.', 'The rows were placed by their years.'],
    byHeading: [
      'Kolonnerne er placeret efter deres overskrifter.',
      'The columns were placed by their headings.',
    ],
    literally: ['Det er beløb, ikke årstal', 'Those are amounts, not years'],
    looksLikeYear: [
      '{list} er læst som et beløb. Fortryd, hvis det er et årstal.',
      '{list} was read as an amount. Undo if it is a year.',
    ],
    rowsLeftOut: [
      'Udeladt, fordi det ikke er år i skemaet: {list}.',
      'Left out, as they are not years in the grid: {list}.',
    ],
    budgetLeftOut: ['Udeladt, fordi det er budgettal: {list}.', 'Left out as budget figures: {list}.'],
    columnsLeftOut: ['Udeladte kolonner: {list}.', 'Columns left out: {list}.'],
    ratiosLeftOut: [
      'Tallene ud for øre/kWh og kr./kW er udeladt, for de regnes ud.',
      'The figures that fell on øre/kWh and kr/kW were left out, as those are computed.',
    ],
    tooTall: [
      'Blokken har flere rækker, end der er år herfra og ned ({list}). Begynd højere oppe, eller kopiér årstallene med.',
      'The block has more rows than there are years from here down ({list}). Start higher up, or copy the years too.',
    ],
    tooWide: [
      'Blokken har flere kolonner, end der er plads til. Begynd længere til venstre, eller kopiér overskrifterne med.',
      'The block has more columns than there is room for. Start further left, or copy the headings too.',
    ],
    tooLong: [
      'Kolonnen har flere beløb, end der er felter herfra og ned. Begynd højere oppe, eller kopiér posternes navne med.',
      'The column has more amounts than there are fields from here down. Start higher up, or copy their names too.',
    ],
    undo: ['Fortryd', 'Undo'],
    yearTwice: ['{list} står i mere end én række.', '{list} is in more than one row.'],
    otherTurbine: [
      'Blokken har rækker for en anden mølle, {list}.',
      'The block has rows for another turbine, {list}.',
    ],
  },
  conflict: {
    title: ['{year} er blevet ændret, mens du skrev', '{year} was changed while you were typing'],
    by: [
      '{name} {deleted, select, true {slettede året} other {gemte andre tal}} {time}. Dine er ikke gemt. Vælg, hvad der skal gælde.',
      '{name} {deleted, select, true {deleted the year} other {saved other figures}} on {time}. Yours are not saved. Choose which should stand.',
    ],
    field: ['Felt', 'Field'],
    mine: ['Dine', 'Yours'],
    theirs: ['Deres', 'Theirs'],
    keepMine: ['Gem mine', 'Save mine'],
    takeTheirs: ['Behold deres', 'Keep theirs'],
  },
  history: {
    title: ['Historik', 'History'],
    form: ['Gemt {time}', 'Saved {time}'],
    import: ['Importeret {time}', 'Imported {time}'],
    restore: ['Gendannet {time}', 'Restored {time}'],
    api: ['Sendt gennem API {time}', 'Sent through the API {time}'],
    paper: ['Tastet ind fra papirskema {time}', 'Keyed in from a paper form {time}'],
    onBehalf: ['{name} på ejerens vegne', '{name} on the owner’s behalf'],
    deleted: ['Indberetningen blev slettet.', 'The report was deleted.'],
    open: ['Åbent år', 'Open year'],
    closed: ['Året afsluttet', 'Year closed'],
    restoreThis: ['Gendan', 'Restore'],
    restoreVersion: [
      'Gendan version {version, number} af {year}',
      'Restore version {version, number} of {year}',
    ],
    showAll: ['Vis alle {count, number} ændringer', 'Show all {count, number} changes'],
  },
  /** The problems that the grid finds by itself in the browser. */
  problems: {
    ...reports,
    ...slips,
    notANumber: sheets.notANumber,
    ambiguousNumber: sheets.ambiguousNumber,
    numberTooLarge: sheets.numberTooLarge,
    fieldInvalid: access.fieldInvalid,
    fieldTooLong: access.fieldTooLong,
  },
} as const;
