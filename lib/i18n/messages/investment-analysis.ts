import { analysis } from './analysis';

export const investmentAnalysis = {
  title: ['Hvad møllerne kostede at opføre', 'What the turbines cost to build'],
  lead: [
    'Nettosummen uden moms: tilskud er trukket fra, og forudbetalt service og forsikring er ikke med. Årene i udvalget er her tilslutningsår, og alder spiller ingen rolle.',
    'The net sum without VAT: grants are taken off, and prepaid service and insurance are left out. Here the selection’s years are years of connection, and age plays no part.',
  ],
  per: { krPerKw: ['Pr. kW', 'Per kW'], krPerM2: ['Pr. m² rotorareal', 'Per m² of rotor'] },
  interval: analysis.interval.label,
  range: analysis.interval.range,
  itemised: ['Opdelt i poster', 'Itemised'],
  netSum: ['Nettosum', 'Net sum'],
  years: {
    title: ['Investering efter tilslutningsår', 'Investment by year of connection'],
    nominal: [
      'Beløbene er i hvert års egne priser. Vælg faste priser for at sammenligne årene.',
      'The amounts are in each year’s own prices. Choose fixed prices to compare the years.',
    ],
    axis: ['Tilslutningsår', 'Year of connection'],
    krPerKw: ['Investering pr. kW', 'Investment per kW'],
    krPerM2: ['Investering pr. m² rotorareal', 'Investment per m² of rotor'],
  },
  items: {
    title: ['Investeringens poster', 'The items of the investment'],
    lead: [
      'Kun investeringer, der er delt op i poster, tæller her, så posterne giver summen.',
      'Only itemised investments count here, so that the items add up to the sum.',
    ],
    none: [
      'Ingen investering i udvalget er delt op i poster.',
      'No investment in the selection is itemised.',
    ],
    chart: ['Investering pr. kW efter post', 'Investment per kW by item'],
    item: ['Post', 'Item'],
    share: ['Andel', 'Share'],
  },
  sample: [
    '{turbines, plural, one {# mølle} other {# møller}} hos {owners, plural, one {# ejer} other {# ejere}}.',
    '{turbines, plural, one {# turbine} other {# turbines}} held by {owners, plural, one {# owner} other {# owners}}.',
  ],
  empty: {
    title: ['Ingen investeringer at vise', 'No investments to show'],
    lead: [
      'Fjern et filter, eller bed ejerne skrive på møllens side, hvad den kostede at opføre.',
      'Remove a filter, or ask the owners to enter on the turbine’s page what it cost to build.',
    ],
  },
} as const;
