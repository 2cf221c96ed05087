import type { NewBot } from '../new-bot';
import type { Source } from '../source';
import type { Domain } from './domain';
import type { Project } from './project';

const NO_REMINDERS = 'The action server cannot set one. Schedule the message with a step of the bot.';

/** Lists what a project uses that no step stands for. */
export function leaveOutRest(source: Source, { older, domains }: Project, domain: Domain, bot: NewBot): void {
  if (domains.length === 0)
    bot.leaveOut('Responses, slots and forms', 'domain.yml', 'The file is empty, or holds no domain.');
  for (const path of older)
    bot.leaveOut('Data in the format of Rasa 1', path, 'Turn it into YAML with "rasa data convert".');
  for (const path of source.codeWith(/ReminderScheduled\(/)) bot.leaveOut('Reminders', path, NO_REMINDERS);
  // Rasa's manual gives this prefix to the intents that reminders and other programs raise.
  for (const intent of domain.intents.filter((name) => name.startsWith('EXTERNAL_')))
    bot.leaveOut('Reminders and outside events', `Intent ${intent}`, NO_REMINDERS);
  for (const { name, mappings } of domain.slots.values())
    for (const { group } of mappings)
      if (group)
        bot.leaveOut(`The entity group ${group}`, `Slot ${name}`, 'The slot takes the entity of any group.');
  // A session with no time given ends after an hour.
  const { session_expiration_time: minutes, carry_over_slots_to_new_session: carries } = domain.session;
  if (carries === false && minutes !== 0)
    bot.leaveOut(
      'Emptying the slots when a session ends',
      'session_config',
      'Variables stay for the whole conversation.',
    );
}
