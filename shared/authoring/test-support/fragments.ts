import { allProblems, checkBot } from '../check';

// A bot that is written for one test has no fallback, and would be warned of that.
const isOfInterest = ({ code }) => code !== 'silent_context';

export const checkFragment = (bot) => checkBot(bot).filter(isOfInterest);

export const problemsOfFragment = (loaded, setup?) => allProblems(loaded, setup).filter(isOfInterest);
