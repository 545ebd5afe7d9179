// The study of a shared site.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { PRODUCT_BADGES } from '../../drawing/badges';
import { PRINT_PALETTE } from '../../drawing/palette';
import { drawSpectrum, SPECTRUM_CAPTION } from '../../drawing/spectrum';
import { formatDistance, formatFrequency, formatKhz, formatWatts } from '../../radio/format';
import { watts } from '../../radio/power';
import { titleOf } from '../../rules/catalogue';
import { isExterior } from '../../rules/environment/proposal';
import { mayShareSite } from '../../rules/open-item-sites';
import type { Equipment, SiteStudy } from '../../studies/site/model';
import { studySite } from '../../studies/site/study';
import { describeMixers, directionOf, nameOf } from '../../studies/site/wording';
import { capitalised } from '../../text/phrases';
import { FIGURE_WIDTH, type Block, type Cell, type Table } from '../model';
import { runsOf } from '../wording';
import { leftOut, type Extent } from './extent';

const TITLE = 'Site study';

/** None for a site that the transmitter has to itself. */
export function siteStudyBlocks(assessment: Assessment, transmitter: TransmitterAssessment, extent: Extent): Block[] {
  const { proposal, index } = transmitter;
  if (!isExterior(proposal) || !mayShareSite(proposal, assessment.environment)) return [];
  if (extent.form === 'brief' && proposal.assignment.status === 'continuing') return [];
  const study = studySite(assessment, index);
  if ('refusal' in study) return [{ kind: 'paragraph', title: TITLE, text: `Not done. ${study.refusal}` }];
  const clean = study.channels.flatMap(({ channel, clean }) => (clean ? channel : []));
  const text = [...study.summary, ...study.gaps, ...(clean.length > 0 ? [`Clean: ${runsOf(clean)}.`] : [])].join(' ');
  const summary: Block = { kind: 'paragraph', title: TITLE, text };
  if (extent.form === 'brief' || study.equipment.every(({ source }) => source === 'proposal')) return [summary];
  const svg = drawSpectrum(study, { width: FIGURE_WIDTH, palette: PRINT_PALETTE });
  return [
    summary,
    { kind: 'figure', title: 'Spectrum at the site', svg, caption: SPECTRUM_CAPTION },
    ...[productsTable(study, extent), equipmentTable(study, extent)].filter(({ rows }) => rows.length > 0),
  ];
}

/** Where there is too much, the equipment that has a part in the gravest products comes first. */
function equipmentTable({ equipment, products }: SiteStudy, { conflictRows }: Extent): Table {
  const involved = products.flatMap(({ receiver, terms }) => [receiver, ...terms.flatMap((term) => term.equipment)]);
  const others = [...new Set([...involved, ...equipment.keys()])].filter((at) => equipment[at]?.source !== 'proposal');
  const shown = new Set(others.slice(0, conflictRows));
  return {
    kind: 'table',
    title: 'Other equipment at the site',
    dense: true,
    folded: true,
    columns: [
      ['Holder', 36],
      ['Service', 24],
      ['Frequency', 12],
      ['Direction', 9],
      ['EIRP', 12],
      ['Away', 7],
    ],
    rows: equipment.filter((_, at) => shown.has(at)).map(equipmentRow),
    note: leftOut(shown.size, others.length, 'which have a lesser part in the products, or none'),
  };
}

function equipmentRow(item: Equipment): Cell[] {
  const { service, frequencyHz, eirpW, eirpBasis, distanceKm } = item;
  const basis = eirpBasis === 'derived' || eirpBasis === 'assumed' ? `, ${eirpBasis}` : '';
  const eirp = eirpW === undefined ? '' : formatWatts(watts(eirpW)) + basis;
  const direction = capitalised(directionOf(item));
  return [nameOf(item), service, formatFrequency(frequencyHz), direction, eirp, formatDistance(distanceKm)];
}

function productsTable(study: SiteStudy, { conflictRows, passingRows }: Extent): Table {
  const { products, equipment, basis } = study;
  const judged = products.filter(({ severity }) => severity !== 'none');
  const listedOnly = products.filter(({ severity }) => severity === 'none');
  const shown = [...judged.slice(0, conflictRows), ...listedOnly.slice(0, 3 * passingRows)];
  const hidden = judged.length - conflictRows;
  const which = hidden > 0 ? `of which ${hidden.toLocaleString('en-AU')} count in a finding` : 'which bring no finding';
  return {
    kind: 'table',
    title: 'Products that hit a receiver at the site',
    dense: true,
    folded: judged.length === 0,
    columns: [
      ['Product', 30],
      ['Made with', 27],
      ['Receiver', 25],
      ['Counts as', 18],
    ],
    rows: shown.map((product) => {
      const { sum, offsetHz, windowHz, rule, severity } = product;
      const receiver = equipment[product.receiver];
      return [
        { text: sum, details: [`${formatKhz(offsetHz)} from the receiver, within ${formatKhz(windowHz)}`] },
        describeMixers(product, study) || 'A harmonic of this transmitter',
        receiver ? { text: nameOf(receiver), details: [formatFrequency(receiver.frequencyHz)] } : '',
        { ...PRODUCT_BADGES[severity], details: rule ? [titleOf(rule)] : [] },
      ];
    }),
    note: [`Basis: ${basis}.`, leftOut(shown.length, products.length, which)].join(' ').trim(),
  };
}
