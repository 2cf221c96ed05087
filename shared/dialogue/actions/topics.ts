import type { Runner } from '../frame';
import { openTopics, setTopic } from '../topics/topics';

export const setTopics: Runner<'topics'> = ({ open, values, close_others }, frame) => {
  const { state } = frame.run;
  const given = Object.fromEntries(
    Object.entries(frame.values(values)).filter(([, value]) => value !== null),
  );
  // An earlier topic learns what it did not know, so that it can gather the answers of several steps.
  for (const topic of openTopics(state)) {
    if (close_others) setTopic(state, topic.name, 0);
    else topic.values = { ...given, ...topic.values };
  }
  for (const [name, turns] of Object.entries(open)) setTopic(state, name, turns, given);
};
