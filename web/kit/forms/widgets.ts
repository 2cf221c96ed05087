import type { Widget } from '@repartee/shared/bot/schema/fields';
import type { Shape } from '@repartee/shared/bot/schema/shape';
import type { ComponentType } from 'react';
import { ActionCard } from './actions/action-card';
import { ActionsControl } from './actions/action-list';
import { TriggerControl } from './actions/trigger';
import {
  ConditionControl,
  MediaControl,
  ScriptControl,
  SettingNameControl,
  TypeControl,
} from './controls/lazy-controls';
import { ListControl } from './controls/list';
import { ObjectControl } from './controls/object';
import { PatternControl } from './controls/pattern';
import { RecordControl } from './controls/record';
import { ChoiceControl, FlagControl, NumberControl, TextControl } from './controls/scalars';
import { ExpressionControl, TemplateControl, VariableControl } from './controls/templates';
import { TimeControl } from './controls/time';
import { UnionControl } from './controls/union';
import { ValueControl } from './controls/value';
import type { ControlProps } from './form-context';
import { PayloadControl } from './pickers/payload';
import { ReferenceControl } from './pickers/reference';
import { SequenceControl } from './pickers/sequence';

type Controls<Key extends string> = Record<Key, ComponentType<ControlProps>>;

/** Widgets for a text. On a list, map or union, such a widget is about the texts in it. */
const textWidgets: Partial<Controls<Widget>> = {
  template: TemplateControl,
  expression: ExpressionControl,
  variable: VariableControl,
  pattern: PatternControl,
  payload: PayloadControl,
  reference: ReferenceControl,
  code: ScriptControl,
  tests: ScriptControl,
  secret: SettingNameControl,
  mcp_server: SettingNameControl,
};

/** Widgets for a whole value of any type. A widget with no row in either table gets its type's control. */
const valueWidgets: Partial<Controls<Widget>> = {
  value: ValueControl,
  time: TimeControl,
  duration: TimeControl,
  type: TypeControl,
  actions: ActionsControl,
  action: ActionCard,
  trigger: TriggerControl,
};

const byType: Controls<Shape['type']> = {
  text: TextControl,
  number: NumberControl,
  boolean: FlagControl,
  choice: ChoiceControl,
  list: ListControl,
  record: RecordControl,
  object: ObjectControl,
  union: UnionControl,
  any: ValueControl,
};

export function controlFor({ widget, type, refers, isCondition, media }: Shape): ComponentType<ControlProps> {
  if (refers === 'sequence') return SequenceControl;
  if (isCondition) return ConditionControl;
  if (media) return MediaControl;
  const own = widget && (valueWidgets[widget] ?? (type === 'text' ? textWidgets[widget] : undefined));
  return own ?? byType[type];
}
