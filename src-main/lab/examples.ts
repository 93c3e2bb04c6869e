import beyondThePaper from '../../assets/examples/beyond-the-paper.jsonc?raw';
import blowUp from '../../assets/examples/blow-up.jsonc?raw';
import breather from '../../assets/examples/breather.jsonc?raw';
import customMethod from '../../assets/examples/custom-method.jsonc?raw';
import domainWalls from '../../assets/examples/domain-walls.jsonc?raw';
import drivenChain from '../../assets/examples/driven-chain.jsonc?raw';
import fluxon from '../../assets/examples/fluxon.jsonc?raw';
import kink from '../../assets/examples/kink.jsonc?raw';
import oscillon from '../../assets/examples/oscillon.jsonc?raw';
import paperLiteral from '../../assets/examples/paper-literal.jsonc?raw';
import paperRough from '../../assets/examples/paper-rough.jsonc?raw';
import paperSmooth from '../../assets/examples/paper-smooth.jsonc?raw';
import phi4Collision from '../../assets/examples/phi4-collision.jsonc?raw';
import phi4Windows from '../../assets/examples/phi4-windows.jsonc?raw';
import qBalls from '../../assets/examples/q-balls.jsonc?raw';
import ringSoliton from '../../assets/examples/ring-soliton.jsonc?raw';
import spaceConvergence from '../../assets/examples/space-convergence.jsonc?raw';
import theorem1d from '../../assets/examples/theorem-1d.jsonc?raw';
import theorem2d from '../../assets/examples/theorem-2d.jsonc?raw';
import theorem3d from '../../assets/examples/theorem-3d.jsonc?raw';
import vortices from '../../assets/examples/vortices.jsonc?raw';
import { readStudyText } from '../../src-solver/study/read';
import type { Example } from '../api/api';

/** The text of each example by its id, in the gallery's order. */
export const EXAMPLE_TEXTS = new Map([
  ['paper-rough', paperRough],
  ['beyond-the-paper', beyondThePaper],
  ['paper-smooth', paperSmooth],
  ['paper-literal', paperLiteral],
  ['theorem-1d', theorem1d],
  ['theorem-2d', theorem2d],
  ['theorem-3d', theorem3d],
  ['space-convergence', spaceConvergence],
  ['kink', kink],
  ['breather', breather],
  ['phi4-collision', phi4Collision],
  ['phi4-windows', phi4Windows],
  ['ring-soliton', ringSoliton],
  ['fluxon', fluxon],
  ['driven-chain', drivenChain],
  ['q-balls', qBalls],
  ['vortices', vortices],
  ['domain-walls', domainWalls],
  ['oscillon', oscillon],
  ['blow-up', blowUp],
  ['custom-method', customMethod],
]);

export const listExamples = (): Example[] =>
  [...EXAMPLE_TEXTS].map(([id, text]) => {
    const { name, description } = readStudyText(text).document as Example;
    return { id, name, description, text };
  });
