// A site study, with the words that the view's tables need. Its text is unescaped.
import { formatFineDistance, formatFrequency, formatKhz, formatMhzDigits, formatEirp, decimal } from '../radio/format';
import { watts } from '../radio/power';
import { titleOf } from '../rules/catalogue';
import type { Equipment, SiteChannel, SiteStudy } from '../studies/site/model';
import { directionOf, nameOf } from '../studies/site/wording';
import { capitalised, counted, listed } from '../text/phrases';
import { plainText } from '../text/plain-text';

export interface SiteTables {
  readonly study: SiteStudy;
  /** One for each of the study's. */
  readonly equipment: readonly EquipmentRow[];
  /** By the id of each rule that covers a product. Products are too many to word one by one. */
  readonly ruleTitles: Readonly<Record<string, string>>;
  /** A line for each of the 50 channels. */
  readonly channelNotes: readonly string[];
}

export interface EquipmentRow {
  /** Its place in the study's list. */
  readonly index: number;
  readonly item: Equipment;
  /** The holder, with the licence if there is one. */
  readonly name: string;
  readonly service: string;
  readonly mhz: string;
  readonly direction: string;
  readonly width: string;
  readonly power: string;
  readonly height: string;
  readonly distance: string;
}

export function siteTables(study: SiteStudy): SiteTables {
  const rules = new Set(study.products.flatMap(({ rule }) => rule ?? []));
  return {
    study,
    equipment: study.equipment.map(rowFor),
    ruleTitles: Object.fromEntries([...rules].map((rule) => [rule, titleOf(rule)])),
    channelNotes: study.channels.map(noteFor),
  };
}

function rowFor(item: Equipment, index: number): EquipmentRow {
  const { frequencyHz, bandwidthHz, eirpW, eirpBasis, heightM, distanceKm } = item;
  const isGiven = eirpBasis === 'stated' || eirpBasis === 'registered';
  return {
    index,
    item,
    name: plainText(nameOf(item)),
    service: plainText(item.service),
    mhz: formatMhzDigits(frequencyHz),
    direction: capitalised(directionOf(item)),
    width: bandwidthHz === undefined ? '' : formatKhz(bandwidthHz),
    power: eirpW === undefined ? '' : `${formatEirp(watts(eirpW))}${isGiven || !eirpBasis ? '' : ` (${eirpBasis})`}`,
    height: heightM === undefined ? '' : `${decimal(heightM, 1)} m`,
    distance: formatFineDistance(distanceKm),
  };
}

function noteFor({ channel, frequencyHz, clean, receiversHit, rules }: SiteChannel): string {
  const hit = `hits ${counted(receiversHit, 'receiver')} (${listed(rules.map(titleOf))})`;
  const standing = clean ? 'clean' : receiversHit > 0 ? hit : 'not known to be clean';
  return `Channel ${channel}, ${formatFrequency(frequencyHz)}: ${standing}`;
}
