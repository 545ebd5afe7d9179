import { counted, firstFew, listed } from '../../text/phrases';
import { plainlyDifferent } from '../environment/names';
import { describeDistance, describeHolder, nearestFirst, partiesOf, placeName } from '../environment/party';
import { APPLICANTS, example, north } from '../example';
import { lacking, notApplicable, type ApplicationRule, type Fault, type Remedy, type SetAside } from '../rule';
import { applicantWith, claimsOf, type Claim } from './claims';
import { unverifiedLicence } from './unverified-licence';

const stations = [
  { frequencyHz: 148_987_500, position: north(20), ...APPLICANTS },
  { frequencyHz: 148_212_500, position: north(50), client: '9000002', licensee: 'Western Example Health Service' },
];
const MOST_LISTED = 40;
/** Beyond this, licence numbers alone keep a network's evidence short, and whole. */
const MOST_NAMED = 8;

export const applicantMismatch: ApplicationRule = {
  id: 'applicant-mismatch',
  title: "Applicant's identity",
  clause: '',
  summary: "A client number or ABN sets stations aside, and is not registered under the applicant's name.",
  checks: `The stations of \`applicant.client\` and \`applicant.abn\` count as the applicant's own, so a wrong number hides
conflicts. A warning when a number sets aside a station that would bring a finding, unless \`applicant.name\` is its
registered name, its trading name or their initials. Letter case, punctuation, legal form and a state's abbreviation
do not matter. A name that is plainly someone else's is a warning even when nothing is set aside.

The fix writes the registered name. The report lists the stations that were taken as the applicant's.`,
  reading: `Real names differ by as little as a state or a compass word, so a near match is not enough. Clients that share an
ABN are one holder, and the name of any of them will do.

An individual's name is never kept, so it cannot be compared. Check the number against a licence, and record that with
an \`accept\` at the top of the file. A file started from the register has no such warning until its placeholder name is
replaced.`,
  examples: {
    failing: example({}, { applicant: { client: '9000002' }, stations }),
    passing: example({ frequency: '148.9875 MHz' }, { applicant: { client: '9000001' }, stations }),
  },
  acceptable: true,
  check({ application: { applicant }, register, network }, setAsideBeyond) {
    const { name, clients, abn } = applicant;
    if (clients.length === 0 && abn === undefined) return notApplicable('The file gives no client number or ABN.');
    if (!register) return lacking('register');
    if (name === undefined) return lacking('value');

    const claims = claimsOf(applicant, register, network);
    const verified = claims.filter((claim) => claim.verified);
    const doubted = claims.filter((claim) => !claim.verified);
    const hidden = doubted.length > 0 ? setAsideBeyond(applicantWith(applicant, verified)) : [];
    // Taking one registered name would only move the doubt to the other numbers.
    const canRename = new Set(claims.flatMap(({ holders }) => holders[0]?.abn ?? holders[0]?.client ?? [])).size === 1;
    return {
      applies: true,
      faults: doubted.flatMap((claim) => faultOf(claim, name, restingOn(claim, hidden), canRename) ?? []),
      evidence: () =>
        [...claims.map(describeClaim), describeOwn(setAsideBeyond(applicantWith(applicant, [])))].join(' '),
    };
  },
};

/** Nearest first. What no one number accounts for rests on each. */
function restingOn({ identity }: Claim, hidden: readonly SetAside[]): SetAside[] {
  return hidden
    .filter(({ party }) => party?.station.kind !== 'registered' || identity.holds(party.station))
    .sort((a, b) => (a.party && b.party ? nearestFirst(a.party, b.party) : Number(!a.party) - Number(!b.party)));
}

function faultOf(claim: Claim, name: string, hidden: readonly SetAside[], canRename: boolean): Fault | undefined {
  const { label, at, holders } = claim;
  const [first] = hidden;
  const isSomeoneElse =
    holders.length > 0 &&
    holders.every(
      (holder) =>
        !holder.isPerson && [holder.name, holder.tradingName].every((other) => !other || plainlyDifferent(name, other)),
    );
  if (!first && !isSomeoneElse) return undefined;

  const registered = holders[0]?.isPerson ? undefined : holders[0]?.name;
  const doubt = registered
    ? `is registered to ${registered}, not ${name}`
    : `${holders[0] ? "is an individual's, whose name is not kept" : 'has no name in the register'}, so it cannot be compared with ${name}`;
  const effect = first ? describeEffect(first, hidden) : "Its stations are being counted as the applicant's own";
  const advice = registered
    ? 'Correct the number, or use the registered name'
    : 'Check the number against a licence, and accept this to record that';
  const remedies = (): Remedy[] =>
    registered && canRename
      ? [{ title: `Use the registered name, ${registered}`, changes: [{ set: ['applicant', 'name'], to: registered }] }]
      : [];
  const message = `${label} ${doubt}. ${effect}. ${advice}`;
  return { severity: 'warning', at, inApplication: true, party: first?.party, found: [], message, remedies };
}

function describeEffect({ transmitter, rule, party }: SetAside, all: readonly SetAside[]): string {
  const under = `under ${rule} for "${transmitter.name}"`;
  if (!party) return `It sets aside a finding ${under}`;
  const more = partiesOf(all).length - 1;
  const others = more > 0 ? `, and ${counted(more, 'more station')}` : '';
  if (rule === unverifiedLicence.id)
    return `It lets "${transmitter.name}" rely on a station of ${describeHolder(party.station)}${others}`;
  const where = party.distanceKm === undefined ? '' : ` ${describeDistance(party.distanceKm)}`;
  return `It sets aside ${describeHolder(party.station)}${where}, which would count ${under}${others}`;
}

function describeClaim({ label, holders: [holder, ...sisters] }: Claim): string {
  const shared = sisters.length > 0 ? `, which shares an ABN with ${counted(sisters.length, 'other client')}` : '';
  return `${label} is ${holder?.name ?? 'not in the register'}${shared}.`;
}

function describeOwn(hidden: readonly SetAside[]): string {
  const stations = partiesOf(hidden).map(({ station }) => station);
  const names = stations.map((station) =>
    station.kind === 'registered' ? `${placeName(station)} (licence ${station.licence})` : describeHolder(station),
  );
  if (names.length === 0) return "No station that would bring a finding was taken as the applicant's.";
  const licences = [...new Set(stations.flatMap((station) => (station.kind === 'registered' ? station.licence : [])))];
  if (licences.length > MOST_NAMED)
    return `Taken as the applicant's own: ${counted(stations.length, 'station')}, under licences ${listed(licences.sort())}.`;
  return `Taken as the applicant's own: ${firstFew([...new Set(names)], MOST_LISTED)}.`;
}
