// The JSON of `site`. Programs rely on these fields, so add to them but never rename one.
import type { Assessment } from '../assessment/assessment';
import { roundedKm } from '../radio/format';
import type { Equipment, SiteProduct, SiteStudy } from '../studies/site/model';
import { sourcesJson } from './sources-json';

export function siteJson(study: SiteStudy, products: readonly SiteProduct[], assessment: Assessment): object {
  const receivers = study.equipment.map(({ licence, holder, frequencyHz }, equipment) => ({
    licence: licence ?? null,
    licensee: holder,
    frequencyHz,
    equipment,
  }));
  return {
    transmitter: study.transmitter,
    frequencyHz: study.frequencyHz ?? null,
    ...sourcesJson(assessment),
    radiusKm: study.radiusKm,
    filtering: study.filtering,
    basis: study.basis,
    summary: study.summary,
    gaps: study.gaps,
    equipment: study.equipment.map(equipmentJson),
    products: products.map(({ kind, order, terms, sum, productHz, receiver, offsetHz, windowHz, rule, severity }) => ({
      kind,
      order,
      terms,
      sum,
      productHz,
      receiver: receivers[receiver],
      offsetHz,
      windowHz,
      rule: rule ?? null,
      severity: severity === 'none' ? null : severity,
    })),
    channels: study.channels,
  };
}

function equipmentJson(equipment: Equipment): object {
  const { source, holder, licence, service, frequencyHz, transmits, receives, eirpW } = equipment;
  return {
    source,
    licence: licence ?? null,
    licensee: holder,
    service,
    frequencyHz,
    transmits,
    receives,
    bandwidthHz: equipment.bandwidthHz ?? null,
    eirpW: eirpW === undefined ? null : Number(eirpW.toPrecision(4)),
    eirpBasis: equipment.eirpBasis ?? null,
    heightM: equipment.heightM ?? null,
    distanceKm: roundedKm(equipment.distanceKm),
  };
}
