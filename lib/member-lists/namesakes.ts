import { CONTACT_FIELDS, type Contact } from '@/lib/owners/contacts';
import { ownerNameKey } from '@/lib/owners/owners';

type Text = string | null | undefined;

export const same = (a: Text, b: Text): boolean => !!a && !!b && ownerNameKey(a) === ownerNameKey(b);
/** Namesakes are told apart by something in brackets. */
export const plainKey = (name: string): string => ownerNameKey(name.replace(/(?: \([^()]*\))+$/, ''));

const WHEREABOUTS = ['address', 'postcode', 'town', 'email', 'phone'] as const;

function spellings(field: keyof Contact, contact: Contact | null): string[] {
  const text = contact?.[field];
  if (!text) return [];
  // Excel drops leading zeros when it takes a column for numbers.
  if (field === 'memberNumber') return [ownerNameKey(text.replace(/^0+(?=.)/, ''))];
  if (field !== 'phone') return [ownerNameKey(text)];
  // There may be a phone and a mobile, with or without spaces and the country code.
  return text.split('/').flatMap((phone) => phone.replace(/\D/g, '').slice(-8) || []);
}

/** Undefined where one of the two lacks the detail. */
export function agreeOn(field: keyof Contact, a: Contact | null, b: Contact | null): boolean | undefined {
  const [ours, theirs] = [spellings(field, a), spellings(field, b)];
  return ours.length > 0 && theirs.length > 0 ? ours.some((each) => theirs.includes(each)) : undefined;
}

export function conflict(a: Contact | null, b: Contact | null): boolean {
  return CONTACT_FIELDS.some((field) => agreeOn(field, a, b) === false);
}

/**
 * Those among the owners of a name who may be this member. Joining two people would show each
 * the other's figures, so any sign of a namesake counts.
 */
export function possibleOwners<Owner extends { name: string; contact: Contact | null }>(
  namesakes: Owner[],
  name: string,
  contact: Contact,
): Owner[] {
  const numbered = namesakes.find((owner) => agreeOn('memberNumber', owner.contact, contact));
  if (numbered) return [numbered];

  // A cooperative's rows may give the details of different people in it.
  const isCooperative = same(name, contact.cooperative);
  const fitting = namesakes.filter(
    (owner) =>
      (same(owner.name, name) || same(plainKey(owner.name), name)) &&
      agreeOn('memberNumber', owner.contact, contact) !== false &&
      (isCooperative || !conflict(owner.contact, contact)),
  );
  const confirmed = fitting.filter((owner) =>
    WHEREABOUTS.some((field) => agreeOn(field, owner.contact, contact)),
  );
  if (confirmed.length > 0) return confirmed;
  return fitting.some((owner) => same(owner.name, name)) ? fitting : [];
}
