/** How an owner's turbines are told apart and found. Pure, and used in the browser too. */

export interface Located {
  siteName: string | null;
  cadastralDistrict: string | null;
  municipality: string | null;
}

interface Findable extends Located {
  gsrn: string;
  ownName: string | null;
  ownerName: string;
  make: string | null;
  model: string | null;
  capacityKw: number | null;
}

/** What the register writes where the sea has no district. */
const NO_PLACE = /^(hav|havmølle|offshore|ukendt|\d.*|)$/i;

/** The site's name, or the village in a district such as "Brørup By, Bøvling". */
export function placeOf({ siteName, cadastralDistrict }: Located): string | null {
  if (siteName) return siteName;
  const parts = (cadastralDistrict ?? '').split(',').map((part) => part.trim());
  const place = (parts.find((part) => !/ del$/i.test(part)) ?? '').replace(/ (by|hgd|hdg|\d+)\b.*$/i, '');
  return NO_PLACE.test(place) ? null : place[0]!.toUpperCase() + place.slice(1);
}

const wordsOf = (text: string): string[] =>
  text
    .normalize()
    .toLowerCase()
    .replaceAll('å', 'aa')
    // Names show 3,600 kW or 3.600 kW.
    .replace(/(?<=\d)[.,](?=\d{3}\b)/g, '')
    .split(/[\s,()]+/)
    .filter(Boolean);

/** All that a turbine is found by. */
export function searchTextOf(turbine: Findable, parkName?: string): string {
  const { ownName, siteName, cadastralDistrict, municipality, make, model, capacityKw } = turbine;
  const names = [ownName, parkName, siteName, cadastralDistrict, municipality, turbine.ownerName];
  return wordsOf([...names, make, model, capacityKw, 'kW', turbine.gsrn].join(' ')).join(' ');
}

/** Every word must occur. A short number must stand alone, or "Mølle 2" would find every 2 in a turbine number. */
export function finderOf(search: string): (searchText: string) => boolean {
  const words = /^[\d\s]{9,}$/.test(search) ? [search.replace(/\s/g, '')] : wordsOf(search);
  const tests = words.map((word): ((text: string) => boolean) => {
    if (!/^\d{1,3}$/.test(word)) return (text) => text.includes(word);
    const alone = new RegExp(`(?<![\\d.])${word}(?![\\d.])`);
    return (text) => alone.test(text);
  });
  return (text) => tests.every((test) => test(text));
}
