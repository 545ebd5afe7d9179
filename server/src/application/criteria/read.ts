import { createHash } from 'node:crypto';
import { present, type Values } from '../../dialect/field';
import { pathOf, type Place } from '../../dialect/reading/place';
import { readSource } from '../../dialect/reading/read';
import type { Source } from '../../dialect/reading/reading';
import type { FormFault } from '../../dialect/source';
import {
  DEFAULT_CRITERIA,
  type Criteria,
  type IntermodulationCriteria,
  type OrderCriteria,
  type SeparationTable,
} from '../../radio/criteria';
import { NATIONWIDE_CHANNELS_HZ } from '../../radio/figures';
import { reportContradictions } from './contradictions';
import { CRITERIA_FILE, type OrderField } from './schema';

type FileValues = Values<typeof CRITERIA_FILE>;

export interface CriteriaDocument extends Source {
  readonly criteria: Criteria | undefined;
  readonly faults: readonly FormFault[];
}

/** Any fault gives no criteria, so that a check never runs on some of the user's figures and not the rest. */
export function readCriteria(text: string, name: string): CriteriaDocument {
  const reading = readSource(text, CRITERIA_FILE);
  const source = { text, root: reading.root, aliases: reading.aliases };
  if (reading.faults().length > 0) return { ...source, criteria: undefined, faults: reading.faults() };
  const values = reading.root.value as FileValues;
  const { harmonics = {} } = values;
  const usual = DEFAULT_CRITERIA.harmonics;
  const added = new Set(present(values['nationwide-channels']));
  const criteria: Criteria = {
    intermodulation: intermodulationOf(values.intermodulation),
    harmonics: {
      spreadHz: harmonics.spread ?? usual.spreadHz,
      highestErrorOrder: harmonics['highest-error-order'] ?? usual.highestErrorOrder,
      highestOrder: harmonics['highest-order'] ?? usual.highestOrder,
      widestErrorReceiverHz: harmonics['widest-error-receiver'] ?? usual.widestErrorReceiverHz,
    },
    addedNationwideHz: [...added].filter((hz) => !NATIONWIDE_CHANNELS_HZ.includes(hz)),
    separationTables: tablesOf(values['separation-tables']),
    file: {
      name,
      basis: values.basis,
      overrides: overridesIn(reading.root).filter(({ key }) => key !== 'format' && key !== 'basis'),
      hash: createHash('sha256').update(text).digest('hex'),
    },
  };
  reportContradictions(criteria, reading);
  const faults = reading.faults();
  const separationTables = criteria.separationTables.toSorted((a, b) => a.bandwidthHz - b.bandwidthHz);
  return { ...source, criteria: faults.length > 0 ? undefined : { ...criteria, separationTables }, faults };
}

function intermodulationOf(values: FileValues['intermodulation'] = {}): IntermodulationCriteria {
  const usual = DEFAULT_CRITERIA.intermodulation;
  const { selectivity = {} } = values;
  return {
    receiverWidthsHz: present(values['receiver-widths'] ?? usual.receiverWidthsHz),
    narrowTransmitterHz: values['narrow-transmitter'] ?? usual.narrowTransmitterHz,
    third: orderOf(usual.third, values['third-order']),
    fifth: orderOf(usual.fifth, values['fifth-order']),
    coSiteSpanHz: values['co-site-span'] ?? usual.coSiteSpanHz,
    receiverRadiusKm: values['receiver-radius'] ?? usual.receiverRadiusKm,
    transmitterRadiusKm: values['transmitter-radius'] ?? usual.transmitterRadiusKm,
    leastDistanceKm: values['least-distance'] ?? usual.leastDistanceKm,
    extraPathLossDb: values['extra-path-loss'] ?? usual.extraPathLossDb,
    receiverGainDb: values['receiver-gain'] ?? usual.receiverGainDb,
    marginDb: values.margin ?? usual.marginDb,
    sensitivityDbm: values.sensitivity ?? usual.sensitivityDbm,
    selectivity: {
      floorDb: selectivity.floor ?? usual.selectivity.floorDb,
      passbandHz: selectivity.passband ?? usual.selectivity.passbandHz,
      slopeDb: selectivity.slope ?? usual.selectivity.slopeDb,
      widthHz: selectivity.width ?? usual.selectivity.widthHz,
      exponent: selectivity.exponent ?? usual.selectivity.exponent,
      stopbandHz: selectivity.stopband ?? usual.selectivity.stopbandHz,
      ultimateDb: selectivity.ultimate ?? usual.selectivity.ultimateDb,
    },
  };
}

function orderOf(usual: OrderCriteria, values: Values<OrderField> = {}): OrderCriteria {
  return {
    narrowWindowsHz: present(values['narrow-windows'] ?? usual.narrowWindowsHz),
    wideWindowsHz: present(values['wide-windows'] ?? usual.wideWindowsHz),
    greatestSpacingHz: values['greatest-spacing'] ?? usual.greatestSpacingHz,
    conversionLossDb: values['conversion-loss'] ?? usual.conversionLossDb,
  };
}

/** In the file's order. With no fault, every required value is there. */
function tablesOf(tables: FileValues['separation-tables']): SeparationTable[] {
  return present(tables).map(({ bandwidth = 0, rows }) => ({
    bandwidthHz: bandwidth,
    rows: present(rows).map(({ offset = 0, distance = 0 }) => ({ offsetHz: offset, distanceKm: distance })),
  }));
}

function overridesIn(place: Place): { key: string; value: string }[] {
  const { field, children = new Map<string, Place>() } = place;
  const key = pathOf(place).join('.');
  if (field.kind === 'map') return [...children.values()].flatMap(overridesIn);
  if (field.kind !== 'list') return [{ key, value: asTyped(place) }];
  if (children.size === 0) return [];
  if (field.item.kind !== 'map') return [{ key, value: [...children.values()].map(asTyped).join(', ') }];
  return [...children.values()].map((table) => ({ key, value: tableAsTyped(table) }));
}

/** "up to 25 kHz: 80 km from 0 kHz, 0 km from 1 MHz". */
function tableAsTyped({ children }: Place): string {
  const rows = [...(children?.get('rows')?.children?.values() ?? [])].map(
    (row) => `${asTyped(row.children?.get('distance'))} from ${asTyped(row.children?.get('offset'))}`,
  );
  return `up to ${asTyped(children?.get('bandwidth'))} wide: ${rows.join(', ')}`;
}

function asTyped(place: Place | undefined): string {
  return place?.node.kind === 'scalar' ? place.node.text.trim() : '';
}
