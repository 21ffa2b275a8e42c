export * from './code';
export * from './contracts';
export * from './defaults';
export { compareDistance } from './distance';
export { type Pass, readPass, weighPass, writePass } from './pass';
export { methodProblem } from './problems';
export { readRadioProof, writeRadioProof } from './radio-proof';
export * from './schedule';
