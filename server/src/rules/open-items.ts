// What no data can decide, and so the engineer must confirm.
import type { Job, OpenItemId } from '../application/record-schema';
import { channelNumber } from '../radio/channel-plan';
import { ADJACENT_BAND, CHANNEL_WIDTH_HZ, TALKBACK_VHF_HZ } from '../radio/figures';
import { formatDistance, formatFrequency, formatWatts } from '../radio/format';
import { exceeds } from '../radio/power';
import { COMMUNAL_SITE, INSTRUMENTS, LOW_RISK_EXPOSURE } from '../radio/record-figures';
import type { Environment } from './environment/environment';
import { isExterior, type Proposal } from './environment/proposal';
import { unsitedOpenItem } from './exterior/unsited';
import {
  describeEdge,
  exposureRoute,
  isFixedApparatus,
  mayShareSite,
  needsLabel,
  type ExposureRoute,
} from './open-item-sites';

export interface OpenItem {
  readonly id: OpenItemId;
  /** Of RALI LM 2, as a rule's is. */
  readonly clause: string;
  readonly title: string;
  /** What to confirm, naming at most so many transmitters in a list. Undefined when the item does not apply. */
  text(environment: Environment, mostNamed?: number): string | undefined;
}

/** An open item as it stands in one application. */
export interface ItemToConfirm extends Omit<OpenItem, 'text'> {
  readonly text: string;
  /** The engineer's words under `confirmed`. */
  readonly settledBy: string | undefined;
}

export function openItemsOf(environment: Environment, { confirmed }: Job, mostNamed?: number): ItemToConfirm[] {
  return OPEN_ITEMS.flatMap((item) => {
    const text = item.text(environment, mostNamed);
    return text === undefined ? [] : { ...item, text, settledBy: confirmed[item.id] || undefined };
  });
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
    text: describeExposure,
  },
  {
    id: 'land-mobile-conditions',
    clause: '3',
    title: 'Emission and siting conditions',
    text: about(
      isApparatus,
      `Each transmitter meets the emission limits and siting requirements of its licence. ${cite(INSTRUMENTS.landMobile)}`,
    ),
  },
  {
    id: 'class-licence-conditions',
    clause: 'App. B',
    title: 'Class licence conditions',
    text: about(
      ({ type, frequencyHz }) => type === 'inductive-loop' || (type === 'talkback' && frequencyHz !== TALKBACK_VHF_HZ),
      `Each transmitter that relies on a class licence meets its conditions. ${cite(INSTRUMENTS.classLicence)}`,
    ),
  },
  {
    id: 'transmitter-label',
    clause: '',
    title: 'Label at a communal site',
    text(environment, mostNamed) {
      const { labelledAbove, band, radiusKm, leastTransmitters } = COMMUNAL_SITE;
      return about(
        (proposal) => needsLabel(proposal, environment),
        `A fixed transmitter above ${formatWatts(labelledAbove)} EIRP at a communal site is labelled with its assignment number, under the Radiocommunications (Labelling) Determination 2023. ` +
          `A site is communal with ${leastTransmitters} or more assigned fixed transmitters from ${formatFrequency(band.fromHz)} to ${formatFrequency(band.toHz)} within ${formatDistance(radiusKm)}, counting those sought here.`,
      )(environment, mostNamed);
    },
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
    text(environment, mostNamed) {
      const widestHz = environment.criteria?.separationTables.at(-1)?.bandwidthHz;
      const done =
        widestHz === undefined
          ? 'The tables were not supplied, so the formula of §5.2.1 is only a screen.'
          : `The tables in the criteria file must be true copies. A station wider than ${formatFrequency(widestHz)} (one of unknown width counts as ${formatFrequency(CHANNEL_WIDTH_HZ)}) is only screened.`;
      return about(
        (proposal) =>
          isExterior(proposal) && !(proposal.eirp && exceeds(proposal.eirp.power, ADJACENT_BAND.formulaAbove)),
        `At ${formatWatts(ADJACENT_BAND.formulaAbove)} EIRP or less, each adjacent-band station is as far away as RALI LM 8 Annex C2 requires. ${done}`,
      )(environment, mostNamed);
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
    text: (environment, mostNamed) =>
      about(
        (proposal) => isExterior(proposal) && mayShareSite(proposal, environment),
        'Where a site is shared, no harm comes from the products that no rule judges: those made with transmitters in other bands, those of higher orders, and those of equipment that neither the register nor the file shows.',
      )(environment, mostNamed),
  },
  { id: 'unsited-stations', clause: '5.2', title: 'Adjacent stations with no known site', text: unsitedOpenItem },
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
  return ({ network: { proposals } }, mostNamed) => {
    const concerned = proposals.filter(concerns);
    if (concerned.length === 0) return undefined;
    if (!describe && concerned.length === proposals.length) return statement;
    return `${statement} This concerns: ${named(concerned, mostNamed, describe)}.`;
  };
}

function named(proposals: readonly Proposal[], most = Infinity, describe = ({ name }: Proposal) => name): string {
  const more = proposals.length > most ? [`and ${proposals.length - most} more`] : [];
  return [...proposals.slice(0, most).map(describe), ...more].join('; ');
}

function cite({ cited, successor }: (typeof INSTRUMENTS)[keyof typeof INSTRUMENTS]): string {
  return `The RALI cites the ${cited}. ${successor} Use the one in force.`;
}

function describeExposure({ network }: Environment, mostNamed?: number): string | undefined {
  const fixed = network.proposals.filter(isFixedApparatus);
  if (fixed.length === 0) return undefined;
  const { leastHeightM, mostEirp, mostPower } = LOW_RISK_EXPOSURE;
  const routes: Record<ExposureRoute, string> = {
    height: `low risk, if the antenna's bottom is ${leastHeightM} m up, at no more than ${formatWatts(mostEirp)} EIRP`,
    power: `low risk, if the public cannot reach the antenna, at no more than ${formatWatts(mostPower)}`,
    neither: `neither route to low risk, being over ${formatWatts(mostPower)} and too low or too strong for the other`,
    unknown: "no route to low risk, for want of the antenna's height or the transmitter's power",
  };
  const guide = Object.entries(routes).flatMap(([route, words]) => {
    const some = fixed.filter((proposal) => exposureRoute(proposal) === route);
    if (some.length === 0) return [];
    return some.length === network.proposals.length ? words : `${words} (${named(some, mostNamed)})`;
  });
  return (
    `Each site meets the exposure conditions of its licence. ${cite(INSTRUMENTS.apparatus)} ` +
    `As a guide only, by the 2015 criteria as others report them, the file's figures point to ${guide.join('; and to ')}.`
  );
}

/** An inductive loop needs no apparatus licence. */
function isApparatus({ type }: Proposal): boolean {
  return type !== 'inductive-loop';
}
