import { formatFrequency } from '../../radio/format';
import { RENEWAL_DAYS } from '../../radio/register-figures';
import { daysAfter, formatDate } from '../../register/description';
import type { Register } from '../../register/register';
import { counted } from '../../text/phrases';
import { describeDistance, holderName } from '../environment/party';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, lacking, notApplicable, type Example, type Faults } from '../rule';
import { wholeExtractOf } from './extract';
import { lapsedConflicts, renewableStations, type LapsedConflict } from './lapsed-conflicts';

const expiring = (expires: string): Example => ({
  ...example({}, { stations: [{ frequencyHz: 148_212_500, position: north(60), expired: true, expires }] }),
  extract: wholeExtractOf('2026-08-15'),
});

export const lapsedLicence = defineRule({
  id: 'lapsed-licence',
  title: 'Recently expired licence',
  clause: '',
  summary: 'A paging licence that would be in conflict has expired, and can still be renewed.',
  checks: `A warning when another licensee's paging licence expired in the 60 days before the extract's date, and one of its
stations would bring an error if it were in force. Renewal may be sought until 60 days after a licence expires
(Radiocommunications Act 1992, s 129(3)). Choose another channel, or ask the licensee and accept the finding.`,
  reading: `The ordinary rules are run again with those stations put back. A licence is left out when a later issue of its
number is in force, since that issue is checked in its place, or when the register gives no past date of expiry. A
station with no site cannot be measured to.`,
  examples: { failing: expiring('2026-07-31'), passing: expiring('2026-05-31') },
  appliesTo: ['main', 'supplementary', 'interior'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  readsNeighbours: true,
  check(transmitter, environment) {
    const { register, today } = environment;
    if (!register) return lacking('register');
    if (register.census.format === 1) return notApplicable('A snapshot of format 1 has no lapsed stations.');
    const { conflicts, lacks } = lapsedConflicts(transmitter, environment, register);
    const message = (faults: Faults): string => {
      const involved = faults.flatMap(({ party }) => conflicts.find(({ station }) => station === party?.station) ?? []);
      return describe(involved, register);
    };
    return {
      applies: true,
      lacks,
      faults: conflicts.map(({ station, distanceKm }) => ({
        severity: 'warning',
        at: ['frequency'],
        party: { station, distanceKm },
        message,
      })),
      evidence: () =>
        `The register has ${counted(renewableStations(register, today).length, 'paging station')} whose licence expired in the ${RENEWAL_DAYS} days before its date. ${conflicts.length || 'None'} would bring an error.`,
    };
  },
});

function describe(conflicts: readonly LapsedConflict[], register: Register): string {
  const [nearest] = conflicts;
  if (!nearest) return '';
  const { station, distanceKm, rule } = nearest;
  const expires = register.licence(station.licence)?.expires ?? '';
  const others = new Set(conflicts.map((conflict) => conflict.station.licence)).size - 1;
  return (
    `${holderName(station)} had ${formatFrequency(station.frequencyHz)} ${describeDistance(distanceKm)} under licence ${station.licence}, ` +
    `which expired on ${formatDate(expires)} with renewal open until ${formatDate(daysAfter(expires, RENEWAL_DAYS))}. ` +
    `In force, it would bring an error under ${rule.id}${others > 0 ? `, and ${counted(others, 'more such licence')} would bring one too` : ''}; ` +
    'choose another channel, or confirm that it will not be renewed'
  );
}
