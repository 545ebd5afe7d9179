import { around, coChannelWith, inBand } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { ADJACENT_BAND, CHANNEL_WIDTH_HZ, PAGING_BAND } from '../../radio/figures';
import { counted, formatFineDistance, formatFrequency, formatKhz } from '../../radio/format';
import { exceeds } from '../../radio/power';
import { formulaSeparationKm, separationReachKm, separationSpanHz, tableSeparationKm } from '../../radio/separation';
import type { Nearby, Register } from '../../register/register';
import type { Station } from '../../register/station';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, lacking, type Faults } from '../rule';
import { describeHolder } from '../subject/party';
import type { Known } from '../subject/proposal';
import type { Setting } from '../subject/subject';
import { describeMargin, type SeparationWorking } from '../working';
import { whoElse } from './harm';

type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;

/** The separation falls steeply with offset, so each wider span of frequency is searched over a smaller radius. */
const SEARCH_OFFSETS_HZ = [0, 25_000, 100_000, 400_000];
/** How much further the evidence looks, to show the stations that came nearest to a breach. */
const EVIDENCE_EXTRA_KM = 20;
const CLEAR_ROWS_SHOWN = 5;

const landMobile = { frequencyHz: 149_287_500, service: 'land-mobile' } as const;

export const adjacentBandSeparation = defineRule({
  id: 'adjacent-band-separation',
  clause: '5.2',
  summary: 'A station beyond the edge of the band is too near for its frequency offset.',
  checks: `It applies to each registered transmitter or receiver at or below 148 MHz, or at or above 149.25 MHz. With f the
offset between centre frequencies, the least distance is 160 km under 6.25 kHz, 1/f(MHz) − 0.5 km from there to
2000 kHz, and nothing beyond. So 25 kHz needs 39.5 km, 100 kHz needs 9.5 km and 1 MHz needs 0.5 km.

Above 83 W EIRP, a nearer station is an error.`,
  reading: `Up to 83 W, §5.2.2 points to the tables of RALI LM 8 Annex C2, **which this tool does not include**. It screens with
the formula instead: a nearer station is a warning that asks for the LM 8 check, and the report lists that check as an
open item either way. So dropping to 83 W does not clear a conflict. If you supply the tables in a criteria file they
decide, and a breach is an error.

The register also holds non-paging stations inside the band. The RALI is silent on them, so they get the same test as
a warning. Harm to the applicant's own stations is a warning too. A station with no site cannot be measured to; the
report counts them.`,
  examples: {
    failing: example({ frequency: '149.2125 MHz' }, { stations: [{ ...landMobile, position: north(10) }] }),
    passing: example({ frequency: '149.2125 MHz' }, { stations: [{ ...landMobile, position: north(15) }] }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position', 'eirp'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, setting) {
    const { register, criteria, applicant } = setting;
    if (!register || !criteria) return lacking(register ? 'criteria' : 'register');
    const rowsWithin = (extraKm: number): SeparationWorking[] =>
      candidates(transmitter, register, criteria, extraKm)
        .filter(({ station }) => concerns(station, transmitter, setting))
        .map((nearby) => workingOf(transmitter, nearby, criteria))
        .filter(({ requiredKm }) => requiredKm > 0);
    const breaches = rowsWithin(0).filter(({ marginKm }) => marginKm < 0);
    const workings = (): SeparationWorking[] =>
      rowsWithin(EVIDENCE_EXTRA_KM)
        .sort((a, b) => a.marginKm - b.marginKm)
        .slice(0, breaches.length + CLEAR_ROWS_SHOWN);
    const message = (faults: Faults): string => {
      const { working } = faults[0];
      return working?.kind === 'separation'
        ? `${describe(working)}${whoElse(faults, 'station', setting)}${caveat(working)}`
        : '';
    };
    return {
      applies: true,
      basis: basisOf(transmitter, criteria),
      faults: breaches.map((working) => {
        const { station, distanceKm, basis } = working;
        const advisory = basis === 'screening' || isInsideBand(station) || applicant.holds(station);
        return {
          severity: advisory ? 'warning' : 'error',
          at: ['frequency'],
          party: { station, distanceKm },
          working,
          message,
        };
      }),
      evidence: () => {
        const [tightest] = workings();
        const span = around(transmitter.frequencyHz, separationSpanHz(criteria.separationTables));
        const unsited = register
          .stationsIn(span)
          .filter((station) => !station.site && concerns(station, transmitter, setting));
        const result = tightest
          ? `The tightest: ${describe(tightest)}${caveat(tightest)}.`
          : `No station comes within ${EVIDENCE_EXTRA_KM} km of the separation that it needs.`;
        return unsited.length > 0
          ? `${result} Not measured, for want of a site: ${counted(unsited.length, 'station')}.`
          : result;
      },
      workings,
    };
  },
});

function candidates(
  { frequencyHz, position }: Radiator,
  register: Register,
  { separationTables }: Criteria,
  extraKm: number,
): Nearby[] {
  return SEARCH_OFFSETS_HZ.flatMap((fromHz, tier) => {
    const belowHz = SEARCH_OFFSETS_HZ[tier + 1] ?? separationSpanHz(separationTables) + 1;
    return register
      .stationsNear(position, separationReachKm(fromHz, separationTables) + extraKm, around(frequencyHz, belowHz - 1))
      .filter(({ station }) => Math.abs(station.frequencyHz - frequencyHz) >= fromHz);
  });
}

function concerns(station: Station, { frequencyHz }: Radiator, { applicant, network }: Setting): boolean {
  if (station.service === 'other') return true;
  // On a legacy channel, the applicant's other transmitters are its own simulcast network.
  const simulcast = inBand(station.frequencyHz, coChannelWith(frequencyHz)) && applicant.holds(station);
  return !isInsideBand(station) && !simulcast && !network.replaces(station);
}

function isInsideBand({ frequencyHz }: Station): boolean {
  return frequencyHz > PAGING_BAND.fromHz && frequencyHz < PAGING_BAND.toHz;
}

function workingOf(transmitter: Radiator, { station, distanceKm }: Nearby, criteria: Criteria): SeparationWorking {
  const offsetHz = Math.abs(station.frequencyHz - transmitter.frequencyHz);
  const highPower = exceeds(transmitter.eirp.power, ADJACENT_BAND.formulaAbove);
  const widthHz = station.bandwidthHz ?? CHANNEL_WIDTH_HZ;
  const table = highPower ? undefined : criteria.separationTables.find(({ bandwidthHz }) => bandwidthHz >= widthHz);
  const requiredKm = table ? tableSeparationKm(table, offsetHz) : formulaSeparationKm(offsetHz);
  const basis = highPower ? 'formula' : table ? 'table' : 'screening';
  return { kind: 'separation', station, distanceKm, offsetHz, requiredKm, marginKm: distanceKm - requiredKm, basis };
}

function describe(working: SeparationWorking): string {
  const { station, distanceKm, offsetHz, requiredKm } = working;
  const role = station.transmits ? 'transmits' : 'receives';
  const inside = isInsideBand(station) ? ', inside the paging band,' : '';
  return (
    `${describeHolder(station)} ${role} on ${formatFrequency(station.frequencyHz)}${inside} ${formatFineDistance(distanceKm)} away; ` +
    `an offset of ${formatKhz(offsetHz)} needs ${formatFineDistance(requiredKm)}, so this is ${describeMargin(working)}`
  );
}

function caveat({ basis }: SeparationWorking): string {
  return basis === 'screening'
    ? '; at 83 W or less that is only a screen, so check the tables of RALI LM 8 Annex C2'
    : '';
}

function basisOf({ eirp }: Radiator, { separationTables, file }: Criteria): string | undefined {
  if (exceeds(eirp.power, ADJACENT_BAND.formulaAbove)) return undefined;
  if (separationTables.length === 0) return 'the formula of §5.2.1, as a stand-in for RALI LM 8 Annex C2';
  return `the RALI LM 8 Annex C2 tables in ${file?.name ?? 'the criteria'}${file?.basis ? ` (${file.basis})` : ''}`;
}
