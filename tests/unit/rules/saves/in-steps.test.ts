import { expect, test } from 'vitest';
import { sealInSteps, unseal } from '../../../../src/rules/envelope.ts';
import { SAVE_ENVELOPE } from '../../../../src/rules/saves/save-file.ts';
import { finish } from '../../../../src/rules/steps.ts';

// The second fills a step exactly, with its quotation marks.
test.each([0, 16_382, 16_383, 300_000])('%d letters that are sealed in steps come back whole', (length) => {
  const data = Array.from({ length }, (_, at) => Math.imul(at, at) >>> 29).join('');
  expect(unseal(SAVE_ENVELOPE, finish(sealInSteps(SAVE_ENVELOPE, data))).data).toBe(data);
});
