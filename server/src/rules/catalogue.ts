import { classLicence } from './channels/class-licence';
import { excessBandwidth } from './channels/excess-bandwidth';
import { frequencyNotAllocated } from './channels/frequency-not-allocated';
import { legacyChannel } from './channels/legacy-channel';
import { missingCondition } from './channels/missing-condition';
import { primaryStatusUnavailable } from './channels/primary-status-unavailable';
import { areaWideLicence } from './exterior/area-wide-licence';
import { displacesInterior } from './exterior/displaces-interior';
import { interiorPrimaryNearby } from './exterior/interior-primary-nearby';
import { marineRescueLicence } from './exterior/marine-rescue-licence';
import { nationwideAdjacent } from './exterior/nationwide-adjacent';
import { nationwideChannel } from './exterior/nationwide-channel';
import { nationwideCoverage } from './exterior/nationwide-coverage';
import { reuseDistance } from './exterior/reuse-distance';
import { weatherChannel } from './exterior/weather-channel';
import { FORM_RULES } from './form';
import { lapsedLicence } from './gaps/lapsed-licence';
import { overlappingStation } from './gaps/overlapping-station';
import { partialRegister } from './gaps/partial-register';
import { staleRegister } from './gaps/stale-register';
import { applicantMismatch } from './identity/applicant-mismatch';
import { unverifiedLicence } from './identity/unverified-licence';
import { variesAssignment } from './identity/varies-assignment';
import { adjacentBandSeparation } from './interference/adjacent-band-separation';
import { harmonic } from './interference/harmonic';
import { receiverIntermodulation } from './interference/receiver-intermodulation';
import { siteIntermodulation } from './interference/site-intermodulation';
import { transmitterIntermodulation } from './interference/transmitter-intermodulation';
import { bandEdgeChannel } from './interior/band-edge-channel';
import { exteriorNearby } from './interior/exterior-nearby';
import { interiorNearby } from './interior/interior-nearby';
import { acceptWithoutReason, brokenCriteria, noRegister, notChecked, unusedAccept } from './notices';
import { imprecisePosition } from './place/imprecise-position';
import { radioQuietZone } from './place/radio-quiet-zone';
import { siteAtSea } from './place/site-at-sea';
import { relaxedCriteria } from './relaxed-criteria';
import type { ApplicationRule, Rule, RuleDescription } from './rule';
import { antennaTooHigh } from './siting/antenna-too-high';
import { densityMismatch } from './siting/density-mismatch';
import { eirpMismatch } from './siting/eirp-mismatch';
import { excessPower } from './siting/excess-power';
import { siteMismatch } from './siting/site-mismatch';
import { strandedSupplementary } from './siting/stranded-supplementary';
import { supplementaryExtendsCoverage } from './siting/supplementary-extends-coverage';
import { supplementaryOutsideServiceArea } from './siting/supplementary-outside-service-area';
import { supplementaryWithoutMain } from './siting/supplementary-without-main';
import { unknownSite } from './siting/unknown-site';
import { unwantedEmissions } from './siting/unwanted-emissions';

/** Every rule, in the order of the docs and the report. The two allocation rules come first, as they silence others. */
export const RULE_GROUPS: readonly { readonly title: string; readonly rules: readonly RuleDescription[] }[] = [
  {
    title: 'Channels and conditions',
    rules: [
      frequencyNotAllocated,
      legacyChannel,
      excessBandwidth,
      missingCondition,
      primaryStatusUnavailable,
      classLicence,
    ],
  },
  {
    title: 'Exterior transmitters',
    rules: [
      weatherChannel,
      marineRescueLicence,
      nationwideChannel,
      nationwideAdjacent,
      nationwideCoverage,
      reuseDistance,
      interiorPrimaryNearby,
      displacesInterior,
      areaWideLicence,
    ],
  },
  {
    title: 'Power and siting',
    rules: [
      excessPower,
      eirpMismatch,
      antennaTooHigh,
      supplementaryWithoutMain,
      supplementaryOutsideServiceArea,
      supplementaryExtendsCoverage,
      strandedSupplementary,
      unwantedEmissions,
      unknownSite,
      siteMismatch,
      densityMismatch,
    ],
  },
  { title: 'Interior transmitters', rules: [bandEdgeChannel, interiorNearby, exteriorNearby] },
  {
    title: 'Interference',
    rules: [adjacentBandSeparation, receiverIntermodulation, transmitterIntermodulation, siteIntermodulation, harmonic],
  },
  { title: 'Where the site is', rules: [siteAtSea, imprecisePosition, radioQuietZone] },
  { title: 'A register with gaps', rules: [overlappingStation, lapsedLicence, partialRegister, staleRegister] },
  { title: 'The applicant and its licences', rules: [unverifiedLicence, variesAssignment, applicantMismatch] },
  { title: 'Departures', rules: [acceptWithoutReason, unusedAccept, relaxedCriteria] },
  { title: 'Checks that did not run', rules: [noRegister, brokenCriteria, notChecked] },
  { title: "The file's form", rules: FORM_RULES },
];

export const ALL_RULES: readonly RuleDescription[] = RULE_GROUPS.flatMap(({ rules }) => rules);

/** Those that run on each transmitter. */
export const RULES: readonly Rule[] = ALL_RULES.filter((rule): rule is Rule => 'appliesTo' in rule);

export const APPLICATION_RULES: readonly ApplicationRule[] = ALL_RULES.filter(
  (rule): rule is ApplicationRule => 'check' in rule && !('appliesTo' in rule),
);

export function ruleById(id: string): RuleDescription | undefined {
  return ALL_RULES.find((rule) => rule.id === id);
}

export function titleOf(id: string): string {
  return ruleById(id)?.title ?? id;
}

export function isAcceptable(id: string | undefined): boolean {
  return RULES.some((rule) => rule.id === id && rule.kind !== 'form');
}
