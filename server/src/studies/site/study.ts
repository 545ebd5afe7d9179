// The study of a transmitter's site: who is there, what its products hit, and which channels are clean.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { inBand } from '../../radio/channel-plan';
import { CHANNEL_COUNT, CO_SITED_KM } from '../../radio/figures';
import { formatDistance, formatFrequency } from '../../radio/format';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';
import type { Register } from '../../register/register';
import type { Environment } from '../../rules/environment/environment';
import { isOnAir } from '../../rules/environment/network';
import { isExterior, type Known, type Proposal } from '../../rules/environment/proposal';
import { basisOf, describeBand, unseenAt } from '../../rules/interference/harm';
import { counted, listed, sentence } from '../../text/phrases';
import { channelsAt, isInSiteStudy } from './channels';
import { equipmentOf, occupantsOf } from './equipment';
import type { NoStudy, SiteProduct, SiteStudy } from './model';
import { productsOf, type Products } from './products';

/** Ten times what the busiest sites have. Their number grows with the cube of a site's size. */
export const MOST_LISTED = 10_000;
const NO_PRODUCTS: Products = { products: [], counts: { error: 0, warning: 0, info: 0, none: 0 }, receiversHit: 0 };

const studies = new WeakMap<TransmitterAssessment, SiteStudy | NoStudy>();

/** For a person to read, it lists no more than the gravest 10,000 products, and says so. */
export function studySite(
  assessment: Assessment,
  transmitterIndex: number,
  listing: 'readable' | 'whole' = 'readable',
): SiteStudy | NoStudy {
  const transmitter = assessment.transmitters[transmitterIndex];
  if (!transmitter) return { refusal: 'There is no transmitter whose site could be studied.' };
  if (listing === 'whole') return studyOf(transmitter, assessment, Infinity);
  const study = studies.get(transmitter) ?? studyOf(transmitter, assessment, MOST_LISTED);
  studies.set(transmitter, study);
  return study;
}

function studyOf(
  transmitter: TransmitterAssessment,
  { environment, sources, findings }: Assessment,
  most: number,
): SiteStudy | NoStudy {
  const { index, proposal, results } = transmitter;
  const { register, criteria } = environment;
  if (sources.register.status === 'unreadable') return { refusal: sentence(sources.register.problem) };
  if (sources.criteria.status === 'broken') return { refusal: sentence(sources.criteria.problem) };
  if (!register || !criteria)
    return { refusal: 'There is no register, so the equipment at the site is unknown. Download or import one first.' };
  if (!isPlaced(proposal)) return { refusal: `The position of "${proposal.name}" is missing or unreadable.` };

  const occupants = occupantsOf(proposal, environment, register);
  const lost = findings.filter(({ rule, severity }) => rule === 'partial-register' && severity !== 'info');
  const gaps = [...lost.map(({ message }) => sentence(message)), ...gapsOf(proposal, environment, register)];
  const setting = { environment, register, criteria, occupants, results };
  const found = isOnAir(proposal) ? productsOf(proposal, setting, most) : NO_PRODUCTS;
  const { channels, alwaysHit } = channelsAt(environment, index, gaps.length === 0);
  const study = {
    transmitter: proposal.name,
    frequencyHz: proposal.frequencyHz,
    radiusKm: CO_SITED_KM,
    filtering: proposal.entry.filtering,
    equipment: occupants.map((occupant) => equipmentOf(occupant, proposal)),
    products: found.products,
    channels,
    gaps,
    basis: basisOf('intermodulation', criteria),
  };
  const summary = [
    describeEquipment(study),
    describeProducts(found, study),
    ...whyNoFindings(transmitter),
    describeChannels(study, alwaysHit),
  ];
  return { ...study, summary };
}

type Results = Omit<SiteStudy, 'summary'>;

function isPlaced(proposal: Proposal): proposal is Known<'position'> {
  return proposal.position !== undefined;
}

function gapsOf({ position }: Known<'position'>, { network }: Environment, register: Register): string[] {
  const unseen = unseenAt(position, register);
  const isUnclear = ({ entry }: Proposal): boolean =>
    entry.unreadable.includes('neighbours') ||
    entry.neighbours.some(({ transmitsHz, receivesHz }) => (transmitsHz ?? receivesHz) === undefined);
  return [
    ...(unseen ? [unseen] : []),
    ...(network.placedNear(position, CO_SITED_KM).some(isUnclear)
      ? ['Some of "neighbours" cannot be read, so equipment may be missing.']
      : []),
  ];
}

function describeEquipment({ equipment, radiusKm }: Results): string {
  const others = equipment.filter(({ source }) => source !== 'proposal');
  const studied = others.filter(({ frequencyHz }) => inBand(frequencyHz, SITE_EQUIPMENT_BAND));
  const transmitters = counted(studied.filter(({ transmits }) => transmits).length, 'other transmitter');
  const receivers = counted(studied.filter(({ receives }) => receives).length, 'receiver');
  const beyond = others.length - studied.length;
  const more = beyond > 0 ? `, and ${counted(beyond, 'station')} outside that range` : '';
  return `Within ${formatDistance(radiusKm)}: ${transmitters} and ${receivers} ${describeBand(SITE_EQUIPMENT_BAND)}${more}.`;
}

function describeProducts({ products, counts, receiversHit }: Products, { frequencyHz }: Results): string {
  if (frequencyHz === undefined) return 'The transmitter has no frequency yet, so it has no products.';
  const on = `On ${formatFrequency(frequencyHz)}`;
  if (products.length === 0) return `${on}, no product hits a receiver.`;
  const of = (severity: SiteProduct['severity'], one: string, many: string): string[] => {
    const count = counts[severity];
    return count > 0 ? [counted(count, one, many)] : [];
  };
  const tally = [
    ...of('error', 'is an error', 'are errors'),
    ...of('warning', 'is a warning', 'are warnings'),
    ...of('info', 'is a note', 'are notes'),
    ...of('none', 'brings no finding', 'bring no finding'),
  ];
  const all = counts.error + counts.warning + counts.info + counts.none;
  const rest =
    products.length < all
      ? ` Only the gravest ${counted(products.length, 'is', 'are')} listed here; "paging-licence site --format csv" lists them all.`
      : '';
  return `${on}, ${counted(all, 'product hits', 'products hit')} ${counted(receiversHit, 'receiver')}: ${listed(tally)}.${rest}`;
}

function whyNoFindings({ proposal, results }: TransmitterAssessment): string[] {
  if (proposal.frequencyHz === undefined) return [];
  if (proposal.type && !isExterior(proposal)) return ['The interference rules bind only exterior transmitters.'];
  const unrun = results.find(({ rule, lacks }) => lacks && isInSiteStudy(rule.id));
  return unrun ? [`The products were not all judged. ${sentence(unrun.evidence())}`] : [];
}

function describeChannels({ channels, gaps }: Results, alwaysHit: number): string {
  if (gaps.length > 0) return 'No channel is known to be clean, since the study has gaps.';
  const clean = channels.filter((channel) => channel.clean).length;
  const count = `${clean === 0 ? 'None' : clean} of the ${CHANNEL_COUNT} channels ${clean < 2 ? 'is' : 'are'} clean at this site`;
  const but = alwaysHit > 0 ? `, but for ${counted(alwaysHit, 'receiver')} that every channel hits` : '';
  return clean === 0 ? `${count}.` : `${count}${but}. A clean channel may still be blocked by a station elsewhere.`;
}
