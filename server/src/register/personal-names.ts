// The ACMA's terms forbid reproducing a person's name, and many people are not filed as one. No such test is perfect.

/** Words that mark an organisation. Those that are also common surnames, such as Church, Hall and Park, are left out. */
const ORGANISATION_WORDS = new Set(
  `pty ltd limited proprietary inc incorporated incorp corp corporation company co coop cooperative llc plc nl gmbh
  holdings group enterprises industries industrial international partners associates consortium venture
  association assoc assn society club clubs league union federation foundation institute institution committee
  organisation organization alliance chamber guild auxiliary volunteer volunteers community communities charity
  government govt commonwealth federal national state regional district municipal municipality council councils shire
  city department dept ministry minister authority commission commissioner agency bureau office board administration
  embassy consulate parliament defence army navy force police ambulance fire brigade rescue emergency coastguard guard
  patrol squad unit lifesaving saving surf ses cfa cfs rfs vmr vra wicen scout scouts guides cadets rotary lions rsl
  australia australian australasia australasian nsw vic qld sa wa tas nt act queensland tasmania tasmanian victorian
  territory northern southern eastern western
  hospital hospitals health healthcare medical clinic care aged hostel nursing
  university college school schools tafe academy education research observatory museum library centre center
  anglican baptist catholic lutheran methodist presbyterian uniting adventist diocese parish ministries fellowship
  mission churches aboriginal indigenous
  radio fm tv television broadcasting broadcasters broadcast media amateur repeater wireless communication
  communications telecom telecommunications paging messaging network networks systems technology technologies
  electronics electrical engineering service services solutions security operations management resources
  energy electricity water gas petroleum mine mines mining minerals quarries construction constructions contracting
  transport logistics freight rail railway railways airport airlines airways aviation aero gliding port ports harbour
  marine maritime marina yacht sailing boat boating fishing racing sports golf taxi taxis cabs coaches
  hotel hotels motel resort resorts casino stadium parks wildlife forestry irrigation`.split(/\s+/),
);

/** A line that sends post to someone: "Attn A Person", "C/- A Person". */
const ADDRESSEE = /(?:^|[\s(,;-]+)(?:att(?:n|ention)?\b|c\/[-o]|care of\b|contact:).*$/i;
const TITLE = /^(?:mr|mrs|ms|miss|dr)\b/i;

export function marksOrganisation(name: string): boolean {
  const plain = withoutAddressee(name).toLowerCase();
  if (/\bp\/l\b|\bchurch of\b|\bchristian church\b/.test(plain)) return true;
  // "SA Sample" and "WA & JM Sample" are people whose initials spell a state.
  const named = plain.replace(/^(?:(?:[a-z]{1,2}|&|and)[\s.]+)+(?=[a-z'-]+$)/, '');
  return named.split(/[^a-z]+/).some((word) => ORGANISATION_WORDS.has(word));
}

export function withoutAddressee(name: string): string {
  return name.replace(ADDRESSEE, '');
}

/** `mayBePersonal` is for a client whose type does not show it to be an organisation. */
export function publicTradingName(tradingName: string, mayBePersonal: boolean): string | undefined {
  const name = withoutAddressee(tradingName);
  if (!/[\p{L}\d]/u.test(name)) return undefined;
  return (mayBePersonal || TITLE.test(name)) && !marksOrganisation(name) ? undefined : name;
}
