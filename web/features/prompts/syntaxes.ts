import type { Syntax } from '@repartee/shared/templates/template';
import type { Option } from '../../kit/ui/select';

export const SYNTAX_OPTIONS: Option<Syntax>[] = [
  { value: 'jinja', label: 'Jinja', hint: '{{ name }}, {% if %}, {% for %}, filters' },
  { value: 'braces', label: 'Braces', hint: '{name}, {if flag}, {switch flag}' },
  { value: 'mako', label: 'Mako', hint: `\${name}, % if, % for` },
];
