/** The process in which one of our sides runs: `worker.js NAME ours|baseline FOLDER OBJECTS`. */
import { Inputs } from './inputs/inputs.js';
import { groups } from './registry.js';

const [name, side, folder, objects] = process.argv.slice(2);
const [{ ours, baseline }] = groups.flatMap((group) => group.benchmarks).filter((each) => each.name === name);
const work = side === 'baseline' && baseline.kind === 'ours' ? baseline.work : ours;
const { value, checksum } = await work(new Inputs(folder, Number(objects)));
console.log(value, checksum);
