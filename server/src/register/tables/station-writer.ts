import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import type { Power } from '../../radio/power';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';
import type { Station } from '../station';
import { IntegerWriter, writerOf } from './column-writers';
import { groupRows, valueAt } from './columns';
import type { StationRows, StationTable, StationUse } from './tables';

export type StationDetails = StationUse &
  Pick<Station, 'frequencyHz' | 'eirp' | 'eirpBasis' | 'power' | 'heightM' | 'antenna'>;

export class StationWriter {
  private readonly frequencyHz = writerOf<StationRows['frequencyHz']>();
  private readonly use = writerOf<StationRows['use']>();
  private readonly eirp = writerOf<StationRows['eirp']>();
  private readonly power = writerOf<StationRows['power']>();
  private readonly heightM = writerOf<StationRows['heightM']>();
  private readonly antenna = writerOf<StationRows['antenna']>();
  private readonly licence = new IntegerWriter();
  private readonly site = new IntegerWriter();

  add(licenceRow: number, siteRow: number, details: StationDetails): void {
    const { bandwidthHz, emission, transmits, receives, service, serviceName, supplementary, area, power } = details;
    const { amount, unit } = details.eirp;
    this.frequencyHz.add(details.frequencyHz);
    // The parts with the most values come last, which keeps each writer's tree small.
    const role = (supplementary ? 4 : 0) + (transmits ? 2 : 0) + (receives ? 1 : 0);
    this.use.addBy([role, service, serviceName, area, bandwidthHz, emission], details, useOf);
    this.eirp.addBy([details.eirpBasis, unit, amount], details, eirpOf);
    this.power.addBy([power?.unit, power?.amount], details, powerOf);
    this.heightM.add(details.heightM ?? null);
    this.antenna.add(details.antenna ?? null);
    this.licence.add(licenceRow);
    this.site.add(siteRow);
  }

  finish(): StationRows {
    return {
      frequencyHz: this.frequencyHz.finishSorted((first, second) => first - second),
      use: this.use.finish(),
      eirp: this.eirp.finish(),
      power: this.power.finish(),
      heightM: this.heightM.finish(),
      antenna: this.antenna.finish(),
      licence: this.licence.finish(),
      site: this.site.finish(),
    };
  }

  finishIndexed(siteCount: number): StationTable {
    const rows = this.finish();
    const byFrequency = groupRows(rows.frequencyHz.codes, rows.frequencyHz.values.length);
    return { ...rows, byFrequency, bySite: groupRows(rows.site, siteCount, byFrequency.members), wide: wideRows(rows) };
  }
}

function useOf(details: StationDetails): StationUse {
  const { service, supplementary, transmits, receives, serviceName, area, bandwidthHz, emission } = details;
  return { service, supplementary, transmits, receives, serviceName, area, bandwidthHz, emission };
}

function eirpOf({ eirpBasis, eirp }: StationDetails): StationRows['eirp']['values'][number] {
  return { basis: eirpBasis, unit: eirp.unit, amount: eirp.amount };
}

function powerOf({ power }: StationDetails): Power | null {
  return power ? { unit: power.unit, amount: power.amount } : null;
}

/** See `StationTable.wide`. */
export function wideRows({ use, frequencyHz }: Pick<StationRows, 'use' | 'frequencyHz'>): Int32Array {
  const widthsHz = Float64Array.from(use.values, ({ bandwidthHz = 0 }) => bandwidthHz);
  const rows = new IntegerWriter();
  for (let row = 0; row < use.codes.length; row++) {
    const widthHz = widthsHz[use.codes[row] ?? 0] ?? 0;
    if (widthHz > CHANNEL_WIDTH_HZ && valueAt(frequencyHz, row) - widthHz / 2 <= SITE_EQUIPMENT_BAND.toHz)
      rows.add(row);
  }
  return rows.finish();
}
