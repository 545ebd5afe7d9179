import { inBand } from '../../radio/channel-plan';
import { CO_SITED_KM } from '../../radio/figures';
import { formatMhzDigits } from '../../radio/format';
import { INTERIOR_OVERLAP_KM } from '../../radio/register-figures';
import { FORMAT_1_BAND, type Register } from '../../register/register';
import { counted, firstFew, listed } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { isExterior, type Proposal } from '../environment/proposal';
import { isRenewable } from './renewal';

const MOST_NAMED = 3;

/** What the rules could not look for in a snapshot of format 1, if any of it bears on this application. */
export function unseenInFormat1(register: Register, { network, applicant, today }: Environment): string | undefined {
  if (register.census.format > 1) return undefined;
  const named = (concerns: (proposal: Proposal) => boolean): string =>
    firstFew(
      network.proposals.filter(concerns).map(({ name }) => `"${name}"`),
      MOST_NAMED,
    );
  const atSitesInUse = named(
    (proposal) =>
      isExterior(proposal) && !!proposal.position && register.clientsNear(proposal.position, CO_SITED_KM).size > 0,
  );
  // Outside its band, format 1 kept a transmitter by its centre and not by its width.
  const outsideBand = named(
    ({ type, frequencyHz, position }) =>
      type === 'interior' &&
      frequencyHz !== undefined &&
      !inBand(frequencyHz, FORMAT_1_BAND) &&
      !!position &&
      register.clientsNear(position, INTERIOR_OVERLAP_KM).size > 0,
  );
  const withPower = named(({ unchanged, entry }) => unchanged && entry.power !== undefined);
  const lapsed = register
    .expiredPagingLicences()
    .filter((licence) => !applicant.isClient(licence.client) && isRenewable(licence, register, today));
  const band = `${formatMhzDigits(FORMAT_1_BAND.fromHz)} to ${formatMhzDigits(FORMAT_1_BAND.toHz)} MHz`;
  const unseen = [
    atSitesInUse && `intermodulation into receivers outside ${band} at ${atSitesInUse}`,
    lapsed.length > 0 ? `the stations of ${counted(lapsed.length, 'recently expired paging licence')}` : '',
    outsideBand && `wide transmitters that overlap the channel of ${outsideBand}`,
    withPower && `the registered power of ${withPower}`,
  ].filter(Boolean);
  if (unseen.length === 0) return undefined;
  return `The register is a snapshot of an earlier format, so these could not be checked: ${listed(unseen)}; import or download the register again`;
}
