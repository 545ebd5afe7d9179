import { around } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { ADJACENT_BAND } from '../../radio/figures';
import { formatFineDistance, formatFrequency, formatKhz } from '../../radio/format';
import { exceeds } from '../../radio/power';
import { separationSpanHz } from '../../radio/separation';
import type { Register } from '../../register/register';
import { counted } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { describeHolder } from '../environment/party';
import type { Faults } from '../rule';
import { describeMargin, type SeparationWorking } from '../working';
import { whoElse } from './harm';
import { concerns, isInsideBand, separationsOf, type Radiator } from './separations';

/** How much further the evidence looks, to show the stations that came nearest to a breach. */
const EVIDENCE_EXTRA_KM = 20;

const CLEAR_ROWS_SHOWN = 5;

export function describeBreach(faults: Faults, environment: Environment): string {
  const { working } = faults[0];
  return working?.kind === 'separation'
    ? `${describe(working)}${whoElse(faults, 'station', environment)}${caveat(working)}`
    : '';
}

/** Every breach, and then the few stations that came nearest to one. */
export function tightestSeparations(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): SeparationWorking[] {
  const rows = separationsOf(transmitter, environment, register, criteria, EVIDENCE_EXTRA_KM);
  const breaches = rows.filter(({ marginKm }) => marginKm < 0);
  return rows.sort((a, b) => a.marginKm - b.marginKm).slice(0, breaches.length + CLEAR_ROWS_SHOWN);
}

export function describeSeparations(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): string {
  const [tightest] = tightestSeparations(transmitter, environment, register, criteria);
  const span = around(transmitter.frequencyHz, separationSpanHz(criteria.separationTables));
  const unsited = register
    .stationsIn(span)
    .filter((station) => !station.site && concerns(station, transmitter, environment));
  const result = tightest
    ? `The tightest: ${describe(tightest)}${caveat(tightest)}.`
    : `No station comes within ${EVIDENCE_EXTRA_KM} km of the separation that it needs.`;
  return unsited.length > 0
    ? `${result} Not measured, for want of a site: ${counted(unsited.length, 'station')}.`
    : result;
}

function describe(working: SeparationWorking): string {
  const { station, distanceKm, offsetHz, requiredKm } = working;
  const role = station.transmits ? 'transmits' : 'receives';
  const inside = isInsideBand(station) ? ', inside the paging band,' : '';
  return (
    `${describeHolder(station)} ${role} on ${formatFrequency(station.frequencyHz)}${inside} ${formatFineDistance(distanceKm, requiredKm)} away; ` +
    `an offset of ${formatKhz(offsetHz)} needs ${formatFineDistance(requiredKm, distanceKm)}, so this is ${describeMargin(working)}`
  );
}

function caveat({ basis }: SeparationWorking): string {
  return basis === 'screening'
    ? '; at 83 W or less that is only a screen, so check the tables of RALI LM 8 Annex C2'
    : '';
}

export function basisOfSeparation({ eirp }: Radiator, { separationTables, file }: Criteria): string | undefined {
  if (exceeds(eirp.power, ADJACENT_BAND.formulaAbove)) return undefined;
  if (separationTables.length === 0) return 'the formula of §5.2.1, as a stand-in for RALI LM 8 Annex C2';
  return `the RALI LM 8 Annex C2 tables in ${file?.name ?? 'the criteria'}${file?.basis ? ` (${file.basis})` : ''}`;
}
