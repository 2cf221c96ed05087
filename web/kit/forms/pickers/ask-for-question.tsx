import { ask } from '../../ui/ask';
import type { NewCard, NewCardRequest } from './creators';

export async function askForQuestion(request: NewCardRequest): Promise<NewCard | undefined> {
  const { QuestionDialog } = await import('./question-dialog');
  return ask((answer) => <QuestionDialog {...request} onDone={answer} />);
}
