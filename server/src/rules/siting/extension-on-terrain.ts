// The half of `supplementary-extends-coverage` that uses terrain.
import { SERVICE_AREA_KM } from '../../radio/figures';
import { decimalBeside } from '../../radio/format';
import { tooGreat } from '../../radio/measure';
import { EXTENSION_LIMIT_KM2 } from '../../radio/propagation/figures';
import { assumptionsAbout, emitterOf, mainOf } from '../environment/emitter';
import type { Environment } from '../environment/environment';
import type { Proposal } from '../environment/proposal';
import { failed, lacking, passed, type Check } from '../rule';

const HOW_TO_GET_TILES = 'Get tiles with the command Download Terrain, or "paging-licence terrain download FILE".';

/** Undefined when the file has no `coverage` key, or the supplementary has no main, which another rule reports. */
export function checkOnTerrain(transmitter: Proposal, { application, terrain }: Environment): Check | undefined {
  const { coverage: settings } = application;
  const head = mainOf(transmitter);
  if (!settings || !head) return undefined;
  const unchecked = (...why: string[]): Check => ({ ...lacking('terrain'), evidence: () => why.join(' ') });
  if (settings.unreadable) return lacking('value');
  if (terrain && 'refusal' in terrain.place) return unchecked(terrain.place.refusal);

  const [main, supplementary] = [emitterOf(head, settings), emitterOf(transmitter, settings)];
  if (typeof supplementary === 'string') return unchecked(`Its coverage cannot be modelled: ${supplementary}.`);
  if (typeof main === 'string') return unchecked(`Its main's coverage cannot be modelled: ${main}.`);
  const extension = terrain?.extension({ main, supplementary, settings });
  if (!extension) return unchecked('Its coverage has not been worked out yet.');

  const { extendsKm2, missingTiles, problems, fictional } = extension;
  const isOver = extendsKm2 > EXTENSION_LIMIT_KM2;
  const advice = missingTiles.length > 0 && !fictional ? [HOW_TO_GET_TILES] : [];
  const unfinished = problems.length > 0 ? unchecked(...problems, ...advice) : undefined;
  if (unfinished && !isOver) return unfinished;
  const area = `${unfinished ? 'at least' : 'about'} ${decimalBeside(extendsKm2, EXTENSION_LIMIT_KM2, 0)} km²`;
  const found =
    `On ${fictional ? 'FICTIONAL' : 'the'} terrain, it serves ${area} beyond ${SERVICE_AREA_KM} km from its main ` +
    'that the main does not serve';
  const assumed = assumptionsAbout([supplementary, main]);
  const basis = `This is an estimate, from the Irregular Terrain Model at ${settings.propagation.timePercent}% of time.`;
  if (!isOver) return passed(() => [`${found}; our limit is ${EXTENSION_LIMIT_KM2} km².`, basis, ...assumed].join(' '));
  const message =
    `${found}. A supplementary must not extend the coverage, and our limit is ${EXTENSION_LIMIT_KM2} km², so lower ` +
    'its power or its antenna, or apply for it as a main';
  const { faults, ...rest } = failed({
    severity: 'warning',
    at: ['site'],
    found: [tooGreat('area', extendsKm2)],
    message: [`${message}.`, basis, ...assumed].join(' ').replace(/\.$/, ''),
  });
  // It stays unfinished, so that accepting the area that is known cannot pass for accepting the whole.
  return { ...(unfinished ?? rest), faults };
}
