// What no data can decide, and so the engineer must confirm.
import { channelNumber } from '../radio/channel-plan';
import { ADJACENT_BAND, CHANNEL_WIDTH_HZ, CO_SITED_KM, SERVICE_AREA_KM } from '../radio/figures';
import { formatDistanceMargin, formatFrequency, formatWatts } from '../radio/format';
import { exceeds } from '../radio/power';
import type { Environment } from './environment/environment';
import { isExterior, type Proposal } from './environment/proposal';
import { distanceFromMainKm } from './siting/supplementary-outside-service-area';
import { otherLicenseesAtSite } from './siting/unwanted-emissions';

export interface OpenItem {
  readonly id: string;
  /** Of RALI LM 2, as a rule's is. */
  readonly clause: string;
  readonly title: string;
  /** What to confirm, for an assessment's `setting`. Undefined when the item does not apply. */
  text(environment: Environment): string | undefined;
}

export const OPEN_ITEMS: readonly OpenItem[] = [
  {
    id: 'equipment-standard',
    clause: '3',
    title: 'Equipment standard',
    text: about(
      isApparatus,
      'The equipment meets the Radiocommunications (Paging Service Equipment) Standard 2014, which picks up AS/NZS 4769.1 and AS/NZS 4769.2.',
    ),
  },
  {
    id: 'electromagnetic-exposure',
    clause: '3',
    title: 'Electromagnetic exposure',
    text: about(
      (proposal) => isApparatus(proposal) && proposal.type !== 'talkback',
      'Each site meets the exposure conditions of the Radiocommunications Licence Conditions (Apparatus Licence) Determination 2015.',
    ),
  },
  {
    id: 'land-mobile-conditions',
    clause: '3',
    title: 'Emission and siting conditions',
    text: about(
      isApparatus,
      'Each transmitter meets the emission limits and siting requirements of the Radiocommunications Licence Conditions (Land Mobile Licence) Determination 2015.',
    ),
  },
  {
    id: 'supplementary-coverage',
    clause: 'App. A',
    title: 'Coverage of a supplementary',
    text: about(
      ({ type }) => type === 'supplementary',
      "A supplementary does not extend the coverage beyond its main's service area.",
      describeEdge,
    ),
  },
  {
    id: 'interior-premises',
    clause: 'App. A',
    title: 'Service area of an interior system',
    text: about(
      ({ type }) => type === 'interior' || type === 'talkback',
      "The service stays within the boundaries of the licensee's premises, or a similar restricted area.",
    ),
  },
  {
    id: 'weather-with-marine-rescue',
    clause: '5.1',
    title: 'Weather service and marine rescue station',
    text: ({ application }) =>
      application.service === 'weather'
        ? 'The weather service operates in conjunction with the station of its marine rescue licence.'
        : undefined,
  },
  {
    id: 'lm8-separation',
    clause: '5.2.2',
    title: 'Adjacent-band separation at low power',
    text(environment) {
      const widestHz = environment.criteria?.separationTables.at(-1)?.bandwidthHz;
      const done =
        widestHz === undefined
          ? 'The tables were not supplied, so the formula of §5.2.1 is only a screen.'
          : `The tables in the criteria file must be true copies. A station wider than ${formatFrequency(widestHz)} (one of unknown width counts as ${formatFrequency(CHANNEL_WIDTH_HZ)}) is only screened.`;
      return about(
        (proposal) =>
          isExterior(proposal) && !(proposal.eirp && exceeds(proposal.eirp.power, ADJACENT_BAND.formulaAbove)),
        `At ${formatWatts(ADJACENT_BAND.formulaAbove)} EIRP or less, each adjacent-band station is as far away as RALI LM 8 Annex C2 requires. ${done}`,
      )(environment);
    },
  },
  {
    id: 'interior-adjacent-services',
    clause: 'App. B',
    title: 'Effect of an interior system on adjacent services',
    text: about(
      ({ type, frequencyHz }) =>
        type === 'interior' && (frequencyHz === undefined || channelNumber(frequencyHz) !== undefined),
      'The interior service in the VHF paging band does no harm to adjacent land mobile and amateur services.',
    ),
  },
  {
    id: 'shared-site-products',
    clause: '5.1',
    title: 'Other products at a shared site',
    text(environment) {
      const spanHz = environment.criteria?.intermodulation.coSiteSpanHz;
      const far = spanHz === undefined ? 'far off in frequency' : `over ${formatFrequency(spanHz)} away`;
      return about(
        (proposal) => isExterior(proposal) && mayShareSite(proposal, environment),
        `Where a site is shared, no harm comes from the products that were not calculated: three-signal and sum products, and those on receivers ${far}.`,
      )(environment);
    },
  },
  {
    id: 'withheld-assignments',
    clause: '5',
    title: 'Assignments outside the public register',
    text: () =>
      'No assignment that is withheld from the public register, or granted since its extract, is in conflict.',
  },
];

/** It names the transmitters concerned, unless that is all of them and there is nothing to add about each. */
function about(
  concerns: (proposal: Proposal) => boolean,
  statement: string,
  describe?: (proposal: Proposal) => string,
): OpenItem['text'] {
  return ({ network: { proposals } }) => {
    const concerned = proposals.filter(concerns);
    if (concerned.length === 0) return undefined;
    if (!describe && concerned.length === proposals.length) return statement;
    return `${statement} This concerns: ${concerned.map(describe ?? (({ name }) => name)).join('; ')}.`;
  };
}

/** An inductive loop needs no apparatus licence. */
function isApparatus({ type }: Proposal): boolean {
  return type !== 'inductive-loop';
}

function describeEdge(proposal: Proposal): string {
  const awayKm = distanceFromMainKm(proposal);
  if (awayKm === undefined) return `${proposal.name}, at an unknown distance from the edge`;
  const side = awayKm > SERVICE_AREA_KM ? 'outside' : 'inside';
  return `${proposal.name}, ${formatDistanceMargin(awayKm, SERVICE_AREA_KM)} ${side} the edge`;
}

/** The applicant's own equipment mixes too. With no register, no site is known to be unshared. */
function mayShareSite(proposal: Proposal, environment: Environment): boolean {
  const { position, replaces } = proposal;
  const { register, network } = environment;
  if (!register || !position) return true;
  return (
    otherLicenseesAtSite(proposal, environment) > 0 ||
    network.placedNear(position, CO_SITED_KM).length > 1 ||
    register.stationsNear(position, CO_SITED_KM).some(({ station }) => !replaces.includes(station))
  );
}
