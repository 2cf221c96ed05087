import { isRecord } from '@repartee/shared/json';
import type { AgentStep } from '@repartee/shared/models/agent/run-agent';
import type { Attempt } from '@repartee/shared/models/attempt-tree';
import { type ModelCall, totalsOf } from '@repartee/shared/models/calls';
import type { ModelDetail } from '@repartee/shared/models/details';
import { libraryOf } from '@repartee/shared/prompts/library';
import { Check, ScanSearch, Wrench, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { promptAddress } from '../../kit/nav/addresses/prompts';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { Dialog } from '../../kit/ui/dialog';
import { ModelFigures } from '../../kit/ui/model-figures';
import { inOrder } from '../../kit/ui/text-block';
import { Switch } from '../../kit/ui/toggles';
import { AttemptTree } from './attempt-tree';
import { CallView } from './call-view';
import { useRawChunks } from './raw-chunks';
import { OutcomeBadge, ToolUseView } from './tool-use-view';

type Part = { step: number } | { attempt: number };

function callsOf({ steps = [], attempts }: ModelDetail): ModelCall[] {
  const ofTools = steps.flatMap(({ uses }) => uses.flatMap((use) => use.attempts ?? []));
  return [...steps, ...ofTools, ...attempts].flatMap(({ calls }) => calls);
}

/** What a model action did, small enough for the simulator. Any part of it opens in full. */
export function ModelView({ data }: { data: ModelDetail }): ReactNode {
  const [open, setOpen] = useState<Part>();
  const calls = callsOf(data);
  const last: Part =
    data.attempts.length > 1
      ? { attempt: data.attempts.length - 1 }
      : { step: (data.steps?.length ?? 0) - 1 };
  const model = calls.findLast(({ result }) => result)?.result?.receipt.model;
  if (calls.length === 0 && !data.steps?.length) return null;
  return (
    <div className="flex flex-col gap-1">
      <div className="flex items-center justify-between gap-2">
        <span className="truncate">
          {data.prompt && <PromptLink reference={data.prompt} />}
          {data.prompt && model && ' · '}
          {model}
        </span>
        <Button
          size="sm"
          variant="ghost"
          icon={ScanSearch}
          className="-mr-1 h-6 px-1.5 text-accent-ink"
          onClick={() => setOpen(last)}
        >
          Messages
        </Button>
      </div>
      {model && <ModelFigures totals={totalsOf(calls)} />}
      <Outline data={data} onSelect={setOpen} />
      {open && <Inspector data={data} part={open} onSelect={setOpen} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

function PromptLink({ reference }: { reference: string }): ReactNode {
  const [name = '', version] = reference.split('@');
  // The built-in prompt has no page, and a visitor's turn may name one that has since been deleted.
  if (!useBotSlice(({ files }) => libraryOf(files).has(name))) return reference;
  return (
    <button
      type="button"
      className="h-6 rounded text-accent-ink underline underline-offset-2 -outline-offset-2"
      onClick={() => goTo(promptAddress(name, { version }))}
    >
      {reference}
    </button>
  );
}

const hasTree = (attempts: Attempt[]) => attempts.length > 2;

interface PartsProps {
  data: ModelDetail;
  part?: Part;
  onSelect(part: Part): void;
}

function Outline({ data: { steps, attempts }, part, onSelect }: PartsProps): ReactNode {
  return (
    <>
      {steps && (
        <ol aria-label="Steps of the agent" className="text-sm">
          {inOrder(steps, (step, index) => (
            <li>
              <StepButton
                step={step}
                number={index + 1}
                selected={part && 'step' in part && part.step === index}
                onClick={() => onSelect({ step: index })}
              />
            </li>
          ))}
        </ol>
      )}
      {(steps ? attempts.length > 1 : hasTree(attempts)) && (
        <AttemptTree
          attempts={attempts}
          selected={part && 'attempt' in part ? part.attempt : undefined}
          onSelect={(attempt) => onSelect({ attempt })}
        />
      )}
    </>
  );
}

function stepSummary({ calls: [call], thought, uses }: AgentStep): string {
  if (!call) return thought || 'After the visitor answered';
  if (call.error) return 'The call failed';
  return call.result?.toolCalls.length === 0
    ? 'Answered'
    : thought || (uses.length > 0 ? 'Called tools' : 'Out of budget');
}

function StepButton({
  step,
  number,
  selected,
  onClick,
}: {
  step: AgentStep;
  number: number;
  selected?: boolean;
  onClick(): void;
}): ReactNode {
  return (
    <button
      type="button"
      aria-current={selected}
      onClick={onClick}
      className={cn(
        'flex w-full flex-col gap-0.5 rounded-md px-1 py-1 text-left -outline-offset-2',
        selected ? 'bg-accent-soft' : 'hover:bg-subtle',
      )}
    >
      <span className="flex w-full gap-1.5">
        <span className="w-3 shrink-0 text-muted tabular-nums">{number}</span>
        <span className="wrap-anywhere line-clamp-2">{stepSummary(step)}</span>
      </span>
      {inOrder(step.uses, (use) => (
        <span className="flex w-full items-center gap-1.5 pl-4.5">
          <Wrench aria-hidden className="size-3 text-muted" />
          <span className="min-w-0 flex-1 truncate">
            <span className="font-medium">{use.call.name}</span>{' '}
            <span className="text-muted">
              {isRecord(use.call.arguments) &&
                Object.values(use.call.arguments)
                  .map((value) => JSON.stringify(value))
                  .join(', ')}
            </span>
          </span>
          <OutcomeBadge use={use} />
        </span>
      ))}
    </button>
  );
}

function Inspector({ data, part, onSelect, onClose }: Required<PartsProps> & { onClose(): void }): ReactNode {
  const isRaw = useRawChunks(({ isOn }) => isOn);
  const hasOutline = data.steps !== undefined || hasTree(data.attempts);
  const step = 'step' in part ? data.steps?.[part.step] : undefined;
  const attempt = 'attempt' in part ? data.attempts[part.attempt] : undefined;
  const footer = (
    <Switch
      className="mr-auto"
      label="Keep raw chunks, from the next message on"
      checked={isRaw}
      onChange={(isOn) => useRawChunks.setState({ isOn })}
    />
  );
  return (
    <Dialog
      title="What the model saw"
      size={hasOutline ? 'xl' : 'lg'}
      description={<ModelFigures totals={totalsOf(callsOf(data))} />}
      {...{ onClose, footer }}
    >
      <div className="flex items-start gap-5">
        {hasOutline && (
          <div className="sticky top-0 flex max-h-[55vh] w-72 shrink-0 flex-col gap-2 overflow-y-auto rounded-xl border p-1.5">
            <Outline {...{ data, part, onSelect }} />
          </div>
        )}
        <div className="flex min-w-0 flex-1 flex-col gap-5">
          {step && 'step' in part && <StepView step={step} number={part.step + 1} />}
          {attempt && 'attempt' in part && (
            <AttemptView attempt={attempt} title={hasOutline ? `Attempt ${part.attempt}` : 'The call'} />
          )}
        </div>
      </div>
    </Dialog>
  );
}

function StepView({ step, number }: { step: AgentStep; number: number }): ReactNode {
  return (
    <>
      {inOrder(step.uses, (use) => (
        <ToolUseView use={use}>{use.attempts && <ModelView data={{ attempts: use.attempts }} />}</ToolUseView>
      ))}
      {inOrder(step.calls, (call) => (
        <CallView call={call} title={`Step ${number}`} />
      ))}
    </>
  );
}

function AttemptView({
  attempt: { calls, verdicts, reply },
  title,
}: {
  attempt: Attempt;
  title: string;
}): ReactNode {
  // An agent's first attempt is the answer of its last step, so any calls here are judges'.
  const isJudge = ({ result }: ModelCall, index: number) =>
    index > 0 ||
    (result !== undefined && result.toolCalls.length === 0 && result.text.trim() !== reply.trim());
  return (
    <>
      {verdicts.length > 0 && (
        <ul aria-label="Checks" className="flex flex-col gap-1.5 rounded-xl border p-3">
          {inOrder(verdicts, ({ check, passed, feedback }) => (
            <li className="flex gap-2">
              {passed ? (
                <Check aria-label="Passed" className="mt-0.5 text-good" />
              ) : (
                <X aria-label="Failed" className="mt-0.5 text-bad" />
              )}
              <div className="wrap-anywhere min-w-0">
                <p className="font-medium">{check}</p>
                {!passed && <p className="whitespace-pre-wrap text-muted text-sm">{feedback}</p>}
              </div>
            </li>
          ))}
        </ul>
      )}
      {inOrder(calls, (call, index) => (
        <CallView call={call} title={isJudge(call, index) ? 'Judge' : title} />
      ))}
    </>
  );
}
