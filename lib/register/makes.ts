const COMPANY_SUFFIX = /[\s,]+(a\/s|aps|gmbh|b\.v\.|(co\.,? )?ltd\.?)$/i;

/** Our spelling of each make, then other names that the register has for it. Case and spacing never matter. */
const MAKES: [spelling: string, ...otherNames: string[]][] = [
  ['Bonus', 'Bonus Energy'],
  ['Danwin'],
  ['Dencon'],
  ['Enercon'],
  ['Gaia-Wind'],
  ['HSWind'],
  ['Kuriant'],
  ['KVA Vind'],
  ['MHI Vestas', 'MHI Vestas Offshore Wind'],
  ['Micon'],
  ['NEG Micon'],
  ['Nordex'],
  ['Nordtank'],
  ['Norwin'],
  ['Poulsen'],
  ['Siemens', 'Siemens Wind Power'],
  ['Siemens Gamesa', 'Siemens Gamesa Renewable Energy'],
  ['Solid Wind Power'],
  ['Svedana'],
  ['Tellus'],
  ['Vestas', 'Vestas Wind Systems'],
  ['Vindby'],
  ['Vindsyssel'],
  ['Wincon'],
  ['Wind World'],
  ['Windmatic'],
];

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

const SPELLINGS = new Map(MAKES.flatMap((names) => names.map((name) => [keyOf(name), names[0]])));

/** One spelling for each make, so that a filter on it finds all its turbines. */
export function canonicalMake(published: string): string {
  const name = published.replace(COMPANY_SUFFIX, '');
  return SPELLINGS.get(keyOf(name)) ?? name;
}
