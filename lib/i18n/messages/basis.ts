export const basis = {
  title: ['Datagrundlag', 'Data basis'],
  lead: [
    'Hvem der har indberettet, og hvor godt de dækker landets møller. Et mølleår er én mølles omkostninger i ét år.',
    'Who has reported, and how well they cover the country’s turbines. A turbine-year is one turbine’s costs in one year.',
  ],
  sample: {
    title: ['Hvem har indberettet', 'Who has reported'],
    finding: ['Tallene bygger på {sample}', 'The figures rest on {sample}'],
    unit: ['mølleår', 'turbine-years'],
    private: ['Privat', 'Private'],
    ownerType: {
      title: ['Mølleår efter ejertype', 'Turbine-years by owner type'],
      axis: ['Ejertype', 'Owner type'],
    },
    size: {
      title: ['Mølleår efter størrelse', 'Turbine-years by size class'],
      axis: ['Størrelse', 'Size class'],
    },
    connectedYear: {
      title: ['Mølleår efter tilslutningsår', 'Turbine-years by year of connection'],
      axis: ['Tilslutningsår', 'Year of connection'],
    },
  },
  coverage: {
    title: ['Dækning af landets møller', 'Coverage of the national fleet'],
    finding: [
      'I årene med indberetninger dækker de {turbines} af registrets møller i udvalget og {capacity} af deres effekt.',
      'In the years with reports, they cover {turbines} of the register’s turbines in the selection and {capacity} of their capacity.',
    ],
    none: [
      'Ingen af møllerne har en tilslutningsdato i registret, så dækningen kan ikke beregnes.',
      'None of the turbines has a date of connection in the register, so coverage cannot be computed.',
    ],
    chart: [
      'Andel af møllerne i drift, der er indberettet',
      'Share of the turbines in service that are reported',
    ],
    note: [
      'Registrets møller er udvalgt med de samme filtre, bortset fra ejertype, som registret ikke kender.',
      'The register’s turbines are chosen by the same filters, except owner type, which the register does not know.',
    ],
    axis: ['År', 'Year'],
    turbines: ['Af møllerne', 'Of the turbines'],
    capacityKw: ['Af effekten', 'Of the capacity'],
    reportedTurbines: ['Indberettede møller', 'Turbines reported'],
    fleetTurbines: ['Møller i drift', 'Turbines in service'],
    reportedMw: ['Indberettet effekt (MW)', 'Capacity reported (MW)'],
    fleetMw: ['Effekt i drift (MW)', 'Capacity in service (MW)'],
    owners: ['Ejere', 'Owners'],
  },
  likeness: {
    title: ['Ligner de indberettede møller resten?', 'Is the sample like the fleet?'],
    gap: [
      '{group} udgør {sample} af de indberettede mølleår mod {fleet} af registrets.',
      '{group} make up {sample} of the reported turbine-years, against {fleet} of the fleet’s.',
    ],
    group: {
      size: ['Møller på {name}', 'Turbines of {name}'],
      age: ['Møller på {name} år', 'Turbines aged {name}'],
      site: [
        '{name, select, offshore {Havmøller} other {Landmøller}}',
        '{name, select, offshore {Offshore} other {Onshore}} turbines',
      ],
      make: ['Møller fra {name}', 'Turbines made by {name}'],
    },
    alike: [
      'Ingen størrelse, alder, placering eller fabrikat afviger {points, number} procentpoint eller mere fra sin andel i registret.',
      'No size, age, site or make is {points, number} percentage points or more from its share of the fleet.',
    ],
    chart: {
      size: ['Indberettede og alle møller efter størrelse', 'Sample and fleet by size class'],
      age: ['Indberettede og alle møller efter alder', 'Sample and fleet by age in years'],
      site: ['Indberettede og alle møller efter placering', 'Sample and fleet by site'],
      make: ['Indberettede og alle møller efter fabrikat', 'Sample and fleet by make'],
    },
    axis: {
      size: ['Størrelse', 'Size class'],
      age: ['Alder i år', 'Age in years'],
      site: ['Placering', 'Site'],
      make: ['Fabrikat', 'Make'],
    },
    unit: ['% af mølleårene', '% of turbine-years'],
    sample: ['Indberettede', 'Reported'],
    fleet: ['Alle i registret', 'The whole fleet'],
    note: [
      '{turbineYears, number} mølleår mod registret i de samme år.{hidden, plural, =0 {} one { # mindre fabrikat er ikke vist.} other { # mindre fabrikater er ikke vist.}}',
      '{turbineYears, plural, one {# turbine-year} other {# turbine-years}} against the register in the same years.{hidden, plural, =0 {} one { # smaller make is not shown.} other { # smaller makes are not shown.}}',
    ],
  },
} as const;
