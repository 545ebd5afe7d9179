import { SERVICE_AREA_KM } from '../../radio/figures';
import { formatWatts } from '../../radio/format';
import { tooGreat } from '../../radio/measure';
import { exceeds, type Power } from '../../radio/power';
import { EXTENSION_LIMIT_KM2, STUDY_REACH_KM } from '../../radio/propagation/figures';
import { decibelsAbove, lowerEirpTo } from '../environment/eirp';
import { registeredMainOf } from '../environment/mains';
import type { Known, Proposal } from '../environment/proposal';
import { example, siteNorth } from '../example';
import { defineRule, failed, lacking, notApplicable, passed, type Check, type Example } from '../rule';
import { checkOnTerrain } from './extension-on-terrain';

const withMainAt = (eirp: string): Example =>
  example([
    { eirp },
    { name: 'Valley', type: 'supplementary', main: 'Hilltop', frequency: undefined, eirp: '80 W', site: siteNorth(35) },
  ]);

export const supplementaryExtendsCoverage = defineRule({
  id: 'supplementary-extends-coverage',
  title: 'Supplementary extends coverage',
  clause: 'App. A',
  summary: 'A supplementary transmitter may extend the coverage of its main, and not only fill it in.',
  checks: `A warning when a supplementary has more EIRP than its main. When the file has \`coverage\`, also a warning when, on
the terrain, it serves over ${EXTENSION_LIMIT_KM2} km² beyond ${SERVICE_AREA_KM} km from its main that the main does not serve.`,
  reading: `The RALI lets a supplementary improve reception inside the service area, and not extend it. It gives no test, so
these are ours. A registered main whose EIRP is only assumed cannot be compared by EIRP. The area is 5% of a service
area; a test of any signal beyond it would flag nearly every supplementary. It is an estimate of service outdoors, within
${STUDY_REACH_KM} km of the supplementary. If a missing tile could add to the area, the rule is not checked, though it still warns of
an area that is over the limit already.`,
  examples: { failing: withMainAt('20 W'), passing: withMainAt('250 W') },
  appliesTo: ['supplementary'],
  needs: ['eirp'],
  reads: ['main'],
  kind: 'station',
  restsOnEirp: true,
  // The terrain's answer can arrive with no edit at all.
  readsWholeFile: true,
  check(transmitter, environment) {
    const [power, terrain] = [checkPower(transmitter), checkOnTerrain(transmitter, environment)];
    if (!terrain || power.lacks) return power;
    const parts = terrain.lacks || !power.applies ? [terrain] : [power, terrain];
    const evidence = (): string =>
      parts
        .map((part) => part.evidence())
        .join(' ')
        .trim();
    return { ...terrain, faults: [...power.faults, ...terrain.faults], evidence };
  },
});

function checkPower(transmitter: Known<'eirp'>): Check {
  const { entry, eirp, main } = transmitter;
  const mainEirp = eirpOfMain(transmitter);
  if (!mainEirp) return main ? lacking('value') : notApplicable('It has no main with a known EIRP.');
  const found = `The EIRP is ${formatWatts(eirp.power, mainEirp)}, and its main's is ${formatWatts(mainEirp, eirp.power)}`;
  if (!exceeds(eirp.power, mainEirp)) return passed(() => "The EIRP is no higher than its main's.");
  return failed({
    severity: 'warning',
    at: [eirp.basis === 'stated' ? 'eirp' : 'power'],
    found: [tooGreat('margin', decibelsAbove(eirp.power, mainEirp))],
    message: `${found}; a supplementary must not extend the coverage, so lower its power or apply for it as a main`,
    remedies: () => [lowerEirpTo(mainEirp, entry, eirp, 'that of its main')],
  });
}

function eirpOfMain(transmitter: Proposal): Power | undefined {
  if (transmitter.main) return transmitter.main.eirp?.power;
  const row = registeredMainOf(transmitter);
  return row?.eirpBasis === 'assumed' ? undefined : row?.eirp;
}
